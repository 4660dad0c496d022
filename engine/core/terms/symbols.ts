import { atom, functor } from "./term.ts";

export const NIL = atom("[]");
export const TRUE = atom("true");

export const CONS = functor(".", 2);
export const CURLY = functor("{}", 1);
export const AND = functor(",", 2);
export const OR = functor(";", 2);
export const BAR = functor("|", 2);
export const IF = functor("->", 2);
export const SOFT_IF = functor("*->", 2);
export const NOT = functor("\\+", 1);
export const CALL = functor("call", 1);
export const RULE = functor(":-", 2);
export const LOOP = functor("do", 2);
export const EQUALS = functor("=", 2);
export const PAIR = functor("-", 2);
export const SLASH = functor("/", 2);
export const ERROR = functor("error", 2);
export const NUMBERED_VARIABLE = functor("$VAR", 1);
export const COLON = functor(":", 2);
