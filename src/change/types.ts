export interface DiffLine {
  kind: 'context' | 'added' | 'deleted';
  /** Without its sign and line end. */
  text: string;
  /** Absent on an added line. */
  baseLine?: number;
  /** Absent on a deleted line. */
  headLine?: number;
}

/** With three lines of context, as in GitHub's diff. */
export interface Hunk {
  lines: DiffLine[];
}

/** Decoded text. A side that does not exist, or is not text, is empty. */
export interface TextDiff {
  before: string;
  after: string;
  hunks: Hunk[];
}

/** What sessions read in place of a notebook's JSON, with the stored line behind each of its lines. */
export interface SourceView extends TextDiff {
  storedLines: { base: number[]; head: number[] };
}

export interface ChangedFile extends TextDiff {
  path: string;
  /** Its path on the base: the same as `path` unless it was renamed. */
  basePath: string;
  status: 'added' | 'modified' | 'deleted' | 'renamed';
  /** A symlink's text is its target, and a submodule's names its commit. `oversized` files are not read. */
  kind: 'text' | 'symlink' | 'submodule' | 'lfs' | 'binary' | 'oversized';
  /** Git modes such as 100644; 000000 where the side does not exist. */
  modes: { base: string; head: string };
  /** Only its name or mode changed. */
  sameContent: boolean;
  view?: SourceView;
}

export interface TreeEntry {
  mode: string;
  id: string;
}

export interface GrepMatch {
  path: string;
  line: number;
  text: string;
}

/** The files of one commit. */
export interface Tree {
  /** Every file, link and submodule, by path. Listed once and kept. */
  entries(): Promise<ReadonlyMap<string, TreeEntry>>;
  /** Follows links that stay inside the tree. Undefined when there is no such file. */
  read(path: string): Promise<Buffer | undefined>;
  /** Lines of text files that hold one of the whole words. `pathspecs` are git's. */
  grep(words: readonly string[], pathspecs?: readonly string[]): Promise<GrepMatch[]>;
  /** Hands each entry's stored bytes to `visit`, through one git process. Oversized files are passed over. */
  each(entries: Iterable<[string, TreeEntry]>, visit: (path: string, bytes: Buffer) => void): Promise<void>;
  /** Has git write the stored bytes under `root` as plain files, oversized ones too. False when it missed any. */
  checkOut?(files: readonly [string, TreeEntry][], root: string): Promise<boolean>;
}

export interface Change {
  /** The merge base. */
  base: string;
  /** A commit, or the tree id of uncommitted work. */
  head: string;
  title: string;
  description: string;
  /** It comes from a fork, so nothing in it may loosen its own review. */
  fromFork: boolean;
  files: ChangedFile[];
  trees: {
    base: Tree;
    head: Tree;
    /** Where config, guidance and attributes are read: the base branch, or locally the user's work tree. */
    policy: Pick<Tree, 'read'>;
  };
}
