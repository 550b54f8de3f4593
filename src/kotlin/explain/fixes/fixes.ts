/** Finds the fixes for a problem: proposes generously, and keeps what a re-check confirms. */
import type { ResolvedFile } from '../../infer/resolved-file';
import type { Finding } from '../../symbols/reporter';
import { repairPaste } from './paste';
import { applyEdits, type Proposal } from './proposal';
import { proposalsFor } from './proposers';
import { recheck } from './recheck';

export interface Fix {
  /** Like `cost`, plain text with code between backticks. */
  title: string;
  /** What is given up, as a sentence. */
  cost: string;
  /** The whole file after the fix. */
  source: string;
}

const MAX_FIXES = 5;
const MAX_RECHECKS = 250;
/** The characters that the re-checks for one problem may read in all, so that a long file gets fewer tries. */
const MAX_RECHECKED_TEXT = 250_000;
/** A re-check within a chain counts this many times, since chains are many and seldom work. */
const CHAIN_WEIGHT = 3;
/** A change that breaks more than this is not worth following up. */
const MAX_BROKEN = 3;
const MAX_FOLLOW_UPS_TRIED = 8;
const MAX_CHANGES = 3;
/** Changes to a promise. They often need a second edit to keep it, and are worth showing with that edit. */
const WORTH_FOLLOWING: readonly Proposal['kind'][] = ['repair', 'addModifier', 'makeVal', 'addBound'];

/** Changes made one after another, each curing the problem that the one before it caused. */
interface Chain {
  changes: readonly Proposal[];
  file: ResolvedFile;
  /** The problems still to be cured. */
  open: readonly Finding[];
}

export function findFixes(file: ResolvedFile, finding: Finding): Fix[] {
  return finding.pasteFault ? repairPaste(file, finding) : new FixSearch(file, finding).run();
}

/** Breadth first, so that a fix of one change comes before any of two. */
class FixSearch {
  private readonly fixes: Fix[] = [];
  private readonly settled = new Set<string>();
  private readonly tried = new Set<string>();
  private rechecksLeft: number;

  constructor(
    private readonly file: ResolvedFile,
    private readonly finding: Finding,
  ) {
    this.rechecksLeft = Math.min(MAX_RECHECKS, Math.floor(MAX_RECHECKED_TEXT / file.text.length));
    this.tried.add(file.text);
  }

  run(): Fix[] {
    const queue: Chain[] = [{ changes: [], file: this.file, open: [this.finding] }];
    for (const chain of queue) queue.push(...this.extend(chain));
    return this.fixes;
  }

  /** Records the extensions that are finished, and gives those that are worth going on with. */
  private extend({ changes, file, open }: Chain): Chain[] {
    const isWanted = (proposal: Proposal): boolean => this.isWanted([...changes, proposal]);
    if (this.rechecksLeft <= 0 || (changes.length > 0 && !this.isWanted([...changes, changes[0]]))) return [];
    const target = open.find(({ followOn }) => !followOn) ?? open[0];
    const proposals = proposalsFor(target, file).filter(
      (proposal) => !changes.some((earlier) => undoes(proposal, earlier)),
    );
    const unfinished: Chain[] = [];
    for (const proposal of changes.length > 0 ? proposals.slice(0, MAX_FOLLOW_UPS_TRIED) : proposals) {
      const source = applyEdits(file.text, proposal.edits);
      if (!isWanted(proposal) || this.tried.has(source) || this.rechecksLeft <= 0) continue;
      this.rechecksLeft -= changes.length > 0 ? CHAIN_WEIGHT : 1;
      this.tried.add(source);
      const outcome = recheck(file, proposal.edits);
      if (outcome.survivors.has(target)) continue;
      const stillOpen = [...open.flatMap((old) => outcome.survivors.get(old) ?? []), ...outcome.fresh];
      const chain = { changes: [...changes, proposal], file: outcome.file, open: stillOpen };
      if (stillOpen.length === 0) this.record(chain);
      else if (stillOpen.length <= MAX_BROKEN && chain.changes.length < MAX_CHANGES) unfinished.push(chain);
    }
    return unfinished;
  }

  /** Once there is one fix, the drastic and the roundabout ones are not needed. */
  private isWanted(changes: readonly Proposal[]): boolean {
    if (this.fixes.length === 0) return true;
    const [{ kind, oneOf }] = changes;
    if (this.fixes.length >= MAX_FIXES || kind === 'forget' || (oneOf && this.settled.has(oneOf))) return false;
    return (
      changes.length === 1 || (changes.length === 2 && changes.every((change) => WORTH_FOLLOWING.includes(change.kind)))
    );
  }

  private record({ changes, file }: Chain): void {
    const titles = changes.map(({ title }, i) => (i > 0 ? title[0].toLowerCase() + title.slice(1) : title));
    const title = titles.join(', then ');
    const cost = [...new Set(changes.map((change) => change.cost))].join(' ');
    if (changes[0].oneOf) this.settled.add(changes[0].oneOf);
    if (!this.fixes.some((fix) => fix.title === title)) this.fixes.push({ title, cost, source: file.text });
  }
}

/** Whether a change rewrites the very place that an earlier one did. */
function undoes(later: Proposal, earlier: Proposal): boolean {
  return later.edits.some((edit) =>
    earlier.edits.some(({ start, text }) => edit.start <= start + text.length && start <= edit.end),
  );
}
