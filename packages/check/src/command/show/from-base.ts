import type { Diagnostic } from "@x/diag";
import { rewritePlaces } from "@x/diag/internal";
import type { Lookup } from "@x/source";
import type { Location } from "@x/span";
import type { ProjectFiles } from "../io/project-files.js";

/** Findings and their sources, under the names that a format needs. */
export interface Naming {
  readonly root: string;
  readonly rename: (diagnostic: Diagnostic) => Diagnostic;
  readonly lookup: Lookup;
}

/** GitHub and GitLab show a finding only if its path starts at the top of the repository. */
export function namingFor(project: ProjectFiles, isFromBase: boolean | undefined): Naming {
  const root = isFromBase ? project.base : project.root;
  if (root === project.root)
    return { root, rename: (diagnostic) => diagnostic, lookup: project.lookup };
  const ownNames = new Map<string, string>();
  const renamePlace = <T extends Location>(place: T): T => {
    const file = project.nameFromBase(place.file);
    ownNames.set(file, place.file);
    return { ...place, file };
  };
  return {
    root,
    rename: (diagnostic) =>
      rewritePlaces(diagnostic, { label: renamePlace, edit: renamePlace, call: renamePlace }),
    lookup: (file) => project.lookup(ownNames.get(file) ?? file),
  };
}
