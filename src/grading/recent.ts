/** The last so many results of some work, by key. */
export class Recent<Value> {
  private readonly known = new Map<string, Value>();

  constructor(private readonly most: number) {}

  get(key: string, make: () => Value): Value {
    if (this.known.has(key)) return this.known.get(key)!;
    const value = make();
    if (this.known.size >= this.most) this.known.delete(this.known.keys().next().value!);
    this.known.set(key, value);
    return value;
  }
}
