import { InputWanted } from "../../core/machine/run-control.ts";
import { Output } from "../../core/machine/output.ts";
import { perWorld, type World } from "../../core/machine/world.ts";
import { memoryError } from "../../core/terms/errors.ts";
import { atom, struct, type Struct } from "../../core/terms/term.ts";

/** What all files and streams of one run may hold together. */
const MAX_CHARACTERS = 32_000_000;
const CHARACTERS_FOR_A_STREAM = 200;

/** A file lives in memory for one run. A binary one has a character for each byte. */
export interface File {
  text: string;
}

export interface StreamOptions {
  readonly mode: "read" | "write" | "append";
  readonly type: "text" | "binary";
  readonly eofAction: "error" | "eof_code" | "reset";
  readonly canReposition: boolean;
  readonly fileName?: string;
}

export const TEXT_STREAM = { type: "text", eofAction: "error", canReposition: false } as const;

export class Stream {
  readonly term: Struct;
  position = 0;
  isPastEnd = false;
  private ownColumn = 0;

  /** @param target a file, or one of the run's own outputs */
  constructor(
    private readonly streams: Streams,
    readonly id: number,
    readonly options: StreamOptions,
    private readonly target: File | Output,
  ) {
    this.term = struct("$stream", id);
    if (options.mode === "append") this.position = target.text.length;
  }

  get text(): string {
    return this.target.text;
  }

  get column(): number {
    return this.target instanceof Output ? this.target.column : this.ownColumn;
  }

  write(text: string): void {
    const { target, position } = this;
    this.position += text.length;
    if (target instanceof Output) return target.write(text);
    this.streams.use(text.length);
    target.text =
      position === target.text.length
        ? target.text + text
        : target.text.slice(0, position) + text + target.text.slice(this.position);
    const lineStart = text.lastIndexOf("\n") + 1;
    this.ownColumn = (lineStart > 0 ? 0 : this.ownColumn) + text.length - lineStart;
  }

  /** On the user's input, takes replies until there is enough to read or the input has ended. */
  await(what: InputWanted["what"], isEnough: () => boolean): void {
    if (this === this.streams.userInput) while (!isEnough() && this.streams.takeReply(what));
  }
}

export class Streams {
  readonly files = new Map<string, File>();
  readonly open = new Map<number, Stream>();
  readonly aliases = new Map<string, Stream>();
  private made = 0;
  private used = 0;
  private readonly typed: File = { text: "" };
  readonly userInput: Stream;
  readonly userOutput: Stream;
  readonly userError: Stream;
  input: Stream;
  output: Stream;

  constructor(private readonly world: World) {
    const standard = (alias: string, mode: "read" | "append", target: File | Output) => {
      const stream = this.add({ ...TEXT_STREAM, eofAction: "reset", mode }, target);
      this.aliases.set(alias, stream);
      return stream;
    };
    this.input = this.userInput = standard("user_input", "read", this.typed);
    this.output = this.userOutput = standard("user_output", "append", world.output);
    this.userError = standard("user_error", "append", world.errorOutput);
  }

  add(options: StreamOptions, target: File | Output): Stream {
    this.use(CHARACTERS_FOR_A_STREAM);
    const stream = new Stream(this, this.made++, options, target);
    this.open.set(stream.id, stream);
    return stream;
  }

  close(stream: Stream): void {
    if ([this.userInput, this.userOutput, this.userError].includes(stream)) return;
    this.open.delete(stream.id);
    if (stream.options.fileName === undefined) this.use(-CHARACTERS_FOR_A_STREAM - stream.text.length);
    for (const [alias, named] of this.aliases) if (named === stream) this.aliases.delete(alias);
    if (this.input === stream) this.input = this.userInput;
    if (this.output === stream) this.output = this.userOutput;
  }

  use(characters: number): void {
    if (this.used + characters > MAX_CHARACTERS)
      throw memoryError("The program's files hold more text than can be kept.");
    this.used += characters;
  }

  /** Passes over what has been typed and not yet read. */
  discardTyped(): void {
    this.userInput.position = this.typed.text.length;
    this.userInput.isPastEnd = false;
  }

  /** Returns false at the end of the input. */
  takeReply(what: InputWanted["what"]): boolean {
    const { inputQueue, output } = this.world;
    const reply = inputQueue.replies.at(inputQueue.taken);
    if (reply === undefined && inputQueue.isInteractive) throw new InputWanted(what);
    if (reply === undefined || reply === null) return false;
    inputQueue.taken++;
    this.typed.text += reply;
    if (inputQueue.isInteractive) output.write(`${output.column === 0 ? "|: " : ""}${reply}`);
    return true;
  }
}

export const streamsOf = perWorld((world) => new Streams(world));

export const END_OF_FILE = atom("end_of_file");
