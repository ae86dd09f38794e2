;; The two loops of sweep.ts, with the same arithmetic in the same order. An address walks along its array.
(module
  (import "solver" "memory" (memory 1))

  ;; For one block of states. Every parameter but the last two is an address.
  (func (export "pushFlows")
    (param $inflows i32) (param $rates i32)
    ;; By state of the block.
    (param $inflow i32) (param $exit i32) (param $x i32) (param $start i32)
    ;; By edge of the block.
    (param $target i32) (param $label i32)
    (param $labelBytes i32) (param $states i32)
    (local $probability f64) (local $labelMask i32) (local $end i32) (local $cell i32)

    ;; A label is read as four bytes, of which the mask keeps its own.
    (local.set $labelMask
      (i32.shr_u (i32.const -1) (i32.sub (i32.const 32) (i32.shl (local.get $labelBytes) (i32.const 3)))))
    (loop $eachState
      (local.set $probability (f64.div (f64.load (local.get $inflow)) (f64.load (local.get $exit))))
      (f64.store (local.get $x) (local.get $probability))
      (local.set $end
        (i32.add
          (local.get $target)
          (i32.shl (i32.sub (i32.load offset=4 (local.get $start)) (i32.load (local.get $start))) (i32.const 2))))

      (if (i32.ne (local.get $target) (local.get $end))
        (then
          (loop $eachEdge
            ;; inflows[target] += probability * rates[label]
            (local.set $cell (i32.add (local.get $inflows) (i32.shl (i32.load (local.get $target)) (i32.const 3))))
            (f64.store
              (local.get $cell)
              (f64.add
                (f64.load (local.get $cell))
                (f64.mul
                  (local.get $probability)
                  (f64.load
                    (i32.add
                      (local.get $rates)
                      (i32.shl (i32.and (i32.load (local.get $label)) (local.get $labelMask)) (i32.const 3)))))))
            (local.set $label (i32.add (local.get $label) (local.get $labelBytes)))
            (local.set $target (i32.add (local.get $target) (i32.const 4)))
            (br_if $eachEdge (i32.ne (local.get $target) (local.get $end))))))

      (f64.store (local.get $inflow) (f64.const 0))
      (local.set $inflow (i32.add (local.get $inflow) (i32.const 8)))
      (local.set $exit (i32.add (local.get $exit) (i32.const 8)))
      (local.set $x (i32.add (local.get $x) (i32.const 8)))
      (local.set $start (i32.add (local.get $start) (i32.const 4)))
      (br_if $eachState (local.tee $states (i32.sub (local.get $states) (i32.const 1))))))

  ;; total += share * (vector - base), over so many bytes
  (func (export "addDifference")
    (param $total i32) (param $vector i32) (param $base i32) (param $share f64) (param $bytes i32)
    (local $at i32)
    (loop $eachState
      (f64.store
        (i32.add (local.get $total) (local.get $at))
        (f64.add
          (f64.load (i32.add (local.get $total) (local.get $at)))
          (f64.mul
            (local.get $share)
            (f64.sub
              (f64.load (i32.add (local.get $vector) (local.get $at)))
              (f64.load (i32.add (local.get $base) (local.get $at)))))))
      (br_if $eachState (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 8))) (local.get $bytes))))))
