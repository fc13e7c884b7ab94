import type { Serializable } from '../io/serializable.ts';
import { IllegalArgumentException } from '../lang/exceptions.ts';
import type { Cloneable } from '../lang/interfaces.ts';
import { doubleText } from '../lang/number-text.ts';
import { JavaObject } from '../lang/object.ts';
import { textOf } from '../lang/string.ts';
import { Dictionary } from './dictionary.ts';
import type { Enumeration } from './enumeration.ts';
import { NoSuchElementException } from './exceptions.ts';

const DEFAULT_CAPACITY = 11;
const DEFAULT_LOAD = 0.75;
/** More buckets than this would only cost memory. */
const MAX_CAPACITY = 2 ** 24;
const HASH_BITS = 0x7fffffff;

interface Mapping {
  readonly hash: int;
  readonly key: JavaObject;
  value: JavaObject;
  next: Mapping | null;
}

type Buckets = (Mapping | null)[];

const emptyBuckets = (count: int): Buckets => new Array(Math.min(count, MAX_CAPACITY)).fill(null);

/** Goes through the table as it is at each step, so the table may be changed meanwhile. */
export class HashtableEnumeration extends JavaObject implements Enumeration {
  private bucket: int;
  private upcoming: Mapping | null = null;

  constructor(
    private readonly buckets: Buckets,
    private readonly part: 'key' | 'value',
  ) {
    super();
    this.bucket = buckets.length;
  }

  hasMoreElements(): boolean {
    while (!this.upcoming && this.bucket > 0) this.upcoming = this.buckets[--this.bucket] ?? null;
    return this.upcoming !== null;
  }

  nextElement(): JavaObject | null {
    if (!this.hasMoreElements()) throw new NoSuchElementException();
    const mapping = this.upcoming as Mapping;
    this.upcoming = mapping.next;
    return mapping[this.part];
  }
}

/** Applets show their tables in the order of enumeration: the last bucket first, and in each the newest key first. */
export class Hashtable extends Dictionary implements Cloneable, Serializable {
  private buckets = emptyBuckets(DEFAULT_CAPACITY);
  private count = 0;
  private loadFactor = DEFAULT_LOAD;

  Hashtable(capacity: int = DEFAULT_CAPACITY, load: float = DEFAULT_LOAD): this {
    if (capacity < 0) throw new IllegalArgumentException(`Illegal Capacity: ${capacity}`);
    if (!(load > 0)) throw new IllegalArgumentException(`Illegal Load: ${doubleText(load)}`);
    if (capacity !== DEFAULT_CAPACITY) this.buckets = emptyBuckets(capacity || 1);
    this.loadFactor = load;
    return this;
  }

  get _capacity(): int {
    return this.buckets.length;
  }

  get _load(): float {
    return this.loadFactor;
  }

  /** In the order of enumeration. */
  get _mappings(): Mapping[] {
    const mappings = [];
    for (const first of this.buckets.toReversed()) for (let each = first; each; each = each.next) mappings.push(each);
    return mappings;
  }

  private find(key: JavaObject, hash: int = key.hashCode()): Mapping | null {
    let mapping = this.buckets[(hash & HASH_BITS) % this.buckets.length] as Mapping | null;
    while (mapping && !(mapping.hash === hash && (mapping.key === key || mapping.key.equals(key)))) {
      mapping = mapping.next;
    }
    return mapping;
  }

  private link(mapping: Mapping): void {
    const bucket = (mapping.hash & HASH_BITS) % this.buckets.length;
    mapping.next = this.buckets[bucket] as Mapping | null;
    this.buckets[bucket] = mapping;
  }

  _get(key: JavaObject): JavaObject | null {
    return this.find(key)?.value ?? null;
  }

  protected rehash(): void {
    if (this.buckets.length === MAX_CAPACITY) return;
    const mappings = this._mappings;
    this.buckets = emptyBuckets(this.buckets.length * 2 + 1);
    for (const mapping of mappings) this.link(mapping);
  }

  override size(): int {
    return this.count;
  }

  override isEmpty(): boolean {
    return this.count === 0;
  }

  override keys(): Enumeration {
    return new HashtableEnumeration(this.buckets, 'key');
  }

  override elements(): Enumeration {
    return new HashtableEnumeration(this.buckets, 'value');
  }

  contains(value: JavaObject): boolean {
    return this._mappings.some((mapping) => mapping.value.equals(value));
  }

  containsValue(value: JavaObject): boolean {
    return this.contains(value);
  }

  containsKey(key: JavaObject): boolean {
    return this.find(key) !== null;
  }

  override get(key: JavaObject): JavaObject | null {
    return this._get(key);
  }

  override put(key: JavaObject, value: JavaObject): JavaObject | null {
    const hash = key.hashCode();
    const mapping = this.find(key, hash);
    if (mapping) {
      const old = mapping.value;
      mapping.value = value;
      return old;
    }
    if (this.count >= Math.floor(Math.fround(this.buckets.length * this.loadFactor))) this.rehash();
    this.link({ hash, key, value, next: null });
    this.count++;
    return null;
  }

  override remove(key: JavaObject): JavaObject | null {
    const mapping = this.find(key);
    if (!mapping) return null;
    const bucket = (mapping.hash & HASH_BITS) % this.buckets.length;
    let before = this.buckets[bucket] as Mapping;
    if (before === mapping) this.buckets[bucket] = mapping.next;
    else {
      while (before.next !== mapping) before = before.next as Mapping;
      before.next = mapping.next;
    }
    this.count--;
    return mapping.value;
  }

  clear(): void {
    this.buckets.fill(null);
    this.count = 0;
  }

  override clone(): JavaObject {
    const copy = this._copy() as Hashtable;
    copy.buckets = emptyBuckets(this.buckets.length);
    for (const mapping of this._mappings.reverse()) copy.link({ ...mapping });
    return copy;
  }

  override equals(other: JavaObject | null): boolean {
    if (other === this) return true;
    if (!(other instanceof Hashtable) || other.count !== this.count) return false;
    return this._mappings.every(({ key, value }) => value.equals(other._get(key)));
  }

  override hashCode(): int {
    // A table may hold itself, or something that holds it; it looks empty until its hash code is known.
    const { buckets, _mappings: mappings } = this;
    this.buckets = emptyBuckets(1);
    try {
      return mappings.reduce((sum, { hash, value }) => (sum + (hash ^ value.hashCode())) | 0, 0);
    } finally {
      this.buckets = buckets;
    }
  }

  override toString(): string {
    const show = (object: JavaObject): string => (object === this ? '(this Map)' : textOf(object));
    return `{${this._mappings.map(({ key, value }) => `${show(key)}=${show(value)}`).join(', ')}}`;
  }
}
