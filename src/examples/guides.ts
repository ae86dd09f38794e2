/** What the gallery says of an example. Its story is the description in its file. */
export interface Guide {
  /** The name of its file. */
  id: string;
  topic: string;
  /** The method that it shows off. */
  method?: string;
  credit?: string;
  /** Their figures are listed in `testing/figures.json`, which the tests solve for. */
  tries: string[];
}

export const guides: Guide[] = [
  {
    id: 'traffic-light',
    topic: 'First nets',
    tries: [
      'Press Play, and click the transition that can fire.',
      'The light is green 0.375 of the time: 30 seconds in 80. Raise go to 50 and the share is 0.5.',
    ],
  },
  {
    id: 'producer-consumer',
    topic: 'First nets',
    tries: [
      'Both work at rate 1, yet the output is only 0.8333. Raise B to 20 and it reaches 0.9565.',
      'With B at 3, raise p to 4. The output is 0.9993, and the producer waits 0.7502 of the time.',
    ],
  },
  {
    id: 'fork-join',
    topic: 'First nets',
    tries: [
      'Set N to 1: a job takes 1.267, longer than the slower half’s mean of 1.',
      'With N at 3, double α, and the response falls from 2.611 to 1.659. Doubling β instead gives 2.453.',
    ],
  },
  {
    id: 'mm1k',
    topic: 'Queues',
    method: 'ctmc',
    credit: 'Method of Haddad and Moreaux, Stochastic Petri Nets, section 3.2.',
    tries: [
      'Set λ to 1. All six markings are equally likely, so the loss is 0.1667.',
      'With λ at 0.8, raise K to 10. The loss falls to 0.02349, but the response rises to 3.797.',
      'Under Results, press ? beside loss, and show it as a formula.',
    ],
  },
  {
    id: 'md1k',
    topic: 'Queues',
    method: 'dspn',
    credit: 'Method of Haddad and Moreaux, Stochastic Petri Nets, section 3.4.',
    tries: [
      'The loss is 0.03529. With exponential service, in the M/M/1/K example, it is 0.08882.',
      'Set λ to 1. Arrivals just match the server, and the loss is still 0.1034.',
    ],
  },
  {
    id: 'open-queue',
    topic: 'Queues',
    method: 'qbd',
    credit: 'After Haddad and Moreaux, Stochastic Petri Nets, figure 2 and section 4.4.',
    tries: [
      'The response is 1 / (μ − λ), or 5. At λ = 0.95 it is 20.',
      'Raise λ to 1: there is no long run, and Results says why. A second server brings it back, with a response of 1.333.',
    ],
  },
  {
    id: 'tandem',
    topic: 'Queues',
    tries: [
      'The cutter is blocked 0.4905 of the time. Raise B to 5 and the output goes from 0.4966 to 0.7489.',
      'With B at 1, double μ2 instead: the output is 0.6403.',
    ],
  },
  {
    id: 'priority',
    topic: 'Queues',
    method: 'ctmc',
    credit: 'After Zuberek, Performance Evaluation Using Extended Timed Petri Nets, figure 1.',
    tries: [
      'The processor is idle 0.3909 of the time.',
      'Set n1 to 4. Interactive jobs wait 0.7905, and the batch job 2.446.',
    ],
  },
  {
    id: 'shared-resource',
    topic: 'Queues',
    method: 'product-form',
    credit: 'After Haddad and Moreaux, Stochastic Petri Nets, figure 3 and section 4.1.',
    tries: [
      'Raise N to 200. Jobs pile up before edit, the slowest step, whose throughput tends to 1.',
      'With N at 4, no licence is free 0.1612 of the time. With R at 4 it is 0.02235.',
    ],
  },
  {
    id: 'clinic',
    topic: 'Queues',
    method: 'simulation',
    credit: 'Timing as in Haddad and Moreaux, Stochastic Petri Nets, section 3.1.',
    tries: [
      'A stay takes about 20 minutes. A third doctor makes it a little over 13.',
      'Change the seed in the Simulation row: the digits move, and the intervals say by how much they may.',
    ],
  },
  {
    id: 'mutex',
    topic: 'Sharing and deadlock',
    tries: [
      'Raise a and b to 10. The lock is busy 0.9836 of the time, and “both inside” is still 0.',
      'Open Structure. The P-semiflow inA + lock + inB holds one token, which proves it for all rates.',
    ],
  },
  {
    id: 'readers-writers',
    topic: 'Sharing and deadlock',
    method: 'bounds-lp',
    credit: 'Method of Haddad and Moreaux, Stochastic Petri Nets, section 4.2.',
    tries: [
      'From the structure alone, the linear program allows at most 2.667 reads. The exact value is 2.525.',
      'The writer waits 0.9785 and a reader 0.08394. Raise readers to 12, and the writer waits 41.75.',
      'With 4 readers, set K to 1. Now they exclude each other, and each waits 1.012.',
    ],
  },
  {
    id: 'philosophers',
    topic: 'Sharing and deadlock',
    credit: 'Dijkstra’s problem of the dining philosophers.',
    tries: [
      'Raise hunger to 20. On average 1.951 eat: five forks never feed more than two.',
      'Open States. There are 11 markings: nobody eats, one of five does, or one of five pairs.',
    ],
  },
  {
    id: 'two-philosophers',
    topic: 'Sharing and deadlock',
    tries: [
      'The deadlock comes after 16.5 on average. Raise reach to 100, and it takes 151.5, but it still comes.',
      'Press Play, and fire leftA and then leftB.',
    ],
  },
  {
    id: 'unreliable-server',
    topic: 'Reliability and protocols',
    tries: [
      'Raise γ to 0.5. The loss goes from 0.08847 to 0.3786.',
      'With γ at 0.05, raise K to 20. The loss falls to 0.007393, at the price of a response of 5.291.',
    ],
  },
  {
    id: 'machine-repair',
    topic: 'Reliability and protocols',
    tries: [
      'With one repairer the availability is 0.5812, and with two 0.7919.',
      'Raise R to 8. Nobody waits, and it is still only μ / (λ + μ), or 0.8333.',
    ],
  },
  {
    id: 'redundancy',
    topic: 'Reliability and protocols',
    tries: [
      'An outage comes after 406.3 on average. With a coverage of 1 it takes 916.7.',
      'With the coverage at 0.95, make repairs four times as fast: μ = 2 gives only 569.',
    ],
  },
  {
    id: 'timeout',
    topic: 'Reliability and protocols',
    method: 'dspn',
    credit: 'Method of Haddad and Moreaux, Stochastic Petri Nets, section 3.4.',
    tries: [
      'The goodput is 0.5326. An impatient limit of 0.5 gives 0.3668, and a patient one of 10 gives 0.2727.',
      'Set loss to 0. Now patience pays: 0.8313 at a limit of 2.5, and 0.8571 at 10.',
    ],
  },
  {
    id: 'kanban',
    topic: 'Manufacturing',
    credit: 'After Ciardo and Tilgner, 1996.',
    tries: [
      'Go from N = 1 to 3. The output rises from 0.09258 to 0.2331, and the states from 160 to 58,400.',
      'With N at 2, double arrival. The output only goes from 0.1739 to 0.1756.',
    ],
  },
  {
    id: 'fms',
    topic: 'Manufacturing',
    credit: 'After Ciardo and Trivedi, 1993.',
    tries: [
      'Go from N = 2 to 3. Productivity rises from 29.15 to 44.44, and the states from 810 to 6,520.',
      'With N at 2, ship every 10 instead of 60: productivity is 118.4.',
    ],
  },
  {
    id: 'open-processes',
    topic: 'Manufacturing',
    method: 'open-processes',
    credit:
      'After Campos and Silva, Steady-state performance evaluation of totally open systems of Markovian sequential processes, figure 1.',
    tries: [
      'The first workshop sets the pace of all: 0.6667 bicycles in a unit of time, and 1 at a = 2.',
      'Raise a to 3. The frames now come as fast as the third workshop can take them, and there is no long run.',
    ],
  },
  {
    id: 'assembly',
    topic: 'Manufacturing',
    method: 'marked-graph-cut',
    credit: 'Method of Haddad and Moreaux, Stochastic Petri Nets, section 4.3.1.',
    tries: [
      'The cut gives an output of 0.7234. The exact value is 0.7233.',
      'Its largest chain has 182 states, against 606 for the whole net.',
    ],
  },
  {
    id: 'three-machines',
    topic: 'Manufacturing',
    method: 'dssp-machines',
    credit:
      'Method of Pérez-Jiménez, Campos and Silva, On approximate throughput computation of deterministic systems of sequential processes, section 3.',
    tries: [
      'The approximate output is 0.571, and the exact one 0.5714.',
      'Raise N to 20. The exact output is 0.6316: all that machine B could do alone.',
    ],
  },
  {
    id: 'batch-line',
    topic: 'Manufacturing',
    method: 'dssp-siso',
    credit:
      'Method of Pérez-Jiménez, Campos and Silva, On approximate throughput computation of deterministic systems of sequential processes, section 4.',
    tries: [
      'The approximate output is 0.6488, and the exact one 0.6549.',
      'Set N to 2. The oven idles while its only batch goes round, and the exact output falls to 0.295.',
    ],
  },
  {
    id: 'pit-stop',
    topic: 'Manufacturing',
    method: 'mean-values',
    credit: 'Method of Haddad and Moreaux, Stochastic Petri Nets, section 4.3.2.',
    tries: [
      'Mean values give a lap of 15, and the true one is about 15.',
      'Raise spread to 3.5. The slower of two varying times takes longer, and the estimate rises to 15.7.',
    ],
  },
  {
    id: 'slowest-loop',
    topic: 'Bounds',
    method: 'bounds-semiflow',
    credit: 'Method of Campos, Performance analysis of live and bounded free choice systems.',
    tries: [
      'Two vans with 5 units of work allow at most 0.4 deliveries. More clerks leave that bound where it is.',
      'With 2 clerks, raise vans to 4. The clerks become the bottleneck, and the bound stops at 0.5.',
    ],
  },
  {
    id: 'hidden-circuit',
    topic: 'Bounds',
    method: 'bounds-implicit',
    credit: 'After Campos, Performance analysis of live and bounded free choice systems, figure 1.',
    tries: [
      'Semiflows prove a cycle of at least 4. The implicit place raises that to 7, which is the exact value.',
      'Set writing to 12. The bound follows the exact value to 10.',
    ],
  },
  {
    id: 'two-paths',
    topic: 'Bounds',
    method: 'bounds-circuits',
    credit: 'After Campos, Performance analysis of live and bounded free choice systems, figure 2.',
    tries: [
      'Semiflows prove a cycle of at least 7, and circuits 10.25: the mean of 9.5 and 11.',
      'Set writing to 12. That path now takes 15.5, and the bound is 13.25.',
    ],
  },
  {
    id: 'few-servers',
    topic: 'Bounds',
    method: 'bounds-queueing',
    credit: 'Method of Campos, Performance analysis of live and bounded free choice systems, theorem 5.1.',
    tries: [
      'Semiflows allow 0.6667 cars. Queueing lowers that to 0.5361, which here is the exact value.',
      'Raise N to 20. The one fan is nearly always busy, and the exact value is 0.6661.',
    ],
  },
  {
    id: 'three-branches',
    topic: 'Bounds',
    method: 'bounds-reduction',
    credit: 'After Campos, Performance analysis of live and bounded free choice systems, figure 3.',
    tries: [
      'Semiflows put the cycle between 4 and 7. Reduction puts it between 4 and 4.929.',
      'Raise slow to 10. One branch hides the others: the exact cycle is 11.38, close to 10 + 1.',
    ],
  },
];
