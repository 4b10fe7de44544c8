import { describePath, lineAt, type Path, type Tree } from "../../scene/tree";
import { LinkworkError } from "../../text/error";

/** A place in a lab sheet's file, which puts its name and line on any fault. */
export class Place {
  constructor(
    private readonly root: Tree,
    private readonly path: Path = [],
  ) {}

  get line(): number {
    return lineAt(this.root, this.path);
  }

  at(...keys: Path): Place {
    return new Place(this.root, [...this.path, ...keys]);
  }

  /** A fault whose message goes on from the place's name. */
  fault(predicate: string): LinkworkError {
    return new LinkworkError(`${describePath(this.path)} ${predicate}`, this.line);
  }

  /** A fault with a whole message of its own. */
  faultIn(message: string): LinkworkError {
    return new LinkworkError(`in ${describePath(this.path)}, ${message}`, this.line);
  }

  /** Runs a reader that knows nothing of this file. Any line that it gives is the scene's. */
  locate<Result>(read: () => Result): Result {
    try {
      return read();
    } catch (error) {
      throw error instanceof LinkworkError ? this.faultIn(error.message) : error;
    }
  }
}
