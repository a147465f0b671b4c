// The part of SARIF 2.1.0 that is written, under the specification's names. A type test holds these
// against the standard's own. Arrays are not readonly, so that they are assignable to those.

/** A whole report. */
export interface Log {
  readonly $schema: string;
  readonly version: "2.1.0";
  readonly runs: [Run];
}

/** What one tool found. */
export interface Run {
  readonly tool: {
    readonly driver: {
      readonly name: string;
      readonly version: string | undefined;
      readonly informationUri: string | undefined;
      readonly rules: Rule[];
    };
  };
  readonly columnKind: "utf16CodeUnits";
  readonly newlineSequences: string[];
  readonly results: Result[];
}

/** The description of a code. */
export interface Rule {
  readonly id: string;
  readonly shortDescription: Text;
  readonly fullDescription: Text;
  readonly help: Text;
  readonly helpUri: string | undefined;
  readonly defaultConfiguration: { readonly level: Level };
  readonly properties: RuleProperties | undefined;
}

/** What a tool says about a rule beyond the standard, such as `security-severity`. */
export interface RuleProperties {
  readonly [name: string]: unknown;
  readonly tags?: string[];
}

/** One finding. */
export interface Result {
  readonly ruleId: string;
  readonly ruleIndex: number;
  readonly level: Level;
  readonly message: Text;
  readonly locations: [Location];
  readonly relatedLocations: Location[] | undefined;
  readonly fixes: Fix[] | undefined;
  readonly properties: Properties | undefined;
  readonly partialFingerprints: Readonly<Record<string, string>>;
}

/** A place, with an `id` if a message can link to it. */
export interface Location {
  readonly id?: number;
  readonly physicalLocation: {
    readonly artifactLocation: ArtifactLocation;
    readonly region: Region;
  };
  readonly message: Text | undefined;
  readonly properties: Properties | undefined;
}

/** A file. */
export interface ArtifactLocation {
  readonly uri: string;
  readonly uriBaseId?: string;
}

/** A part of a file, by lines and columns or by offsets. */
export type Region =
  | {
      readonly startLine: number;
      readonly startColumn: number;
      readonly endLine: number;
      readonly endColumn: number | undefined;
      readonly snippet?: Text | undefined;
    }
  | { readonly charOffset: number; readonly charLength: number };

/** One way to mend a finding, with one change for each file. */
export interface Fix {
  readonly description: Text | undefined;
  readonly artifactChanges: {
    readonly artifactLocation: ArtifactLocation;
    readonly replacements: Replacement[];
  }[];
  readonly properties: Properties;
}

/** One edit. */
export interface Replacement {
  readonly deletedRegion: Region;
  readonly insertedContent: Text;
}

/** How bad a finding is. */
export type Level = "error" | "warning" | "note";

/** What the standard has no field for. */
export type Properties = Readonly<Record<string, string | string[] | undefined>>;

interface Text {
  readonly text: string;
}
