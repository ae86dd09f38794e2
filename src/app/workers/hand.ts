/** The user's hand, which counts as moving until `restMs` have passed since its last move. */
export class Hand {
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly restMs: number,
    private readonly onRest: () => void,
  ) {}

  get isMoving(): boolean {
    return this.timer !== undefined;
  }

  move(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.timer = undefined;
      this.onRest();
    }, this.restMs);
  }
}
