"""Help and usage errors in the user's language. Typer's own are in English alone."""

import difflib
import re
from collections.abc import Sequence
from typing import Any

import typer
from typer.core import TyperCommand, TyperGroup

from auditor.model.message import Language, Listing, Message, Text, translate


def language_of(arguments: Sequence[str]) -> Language:
    """Known before the arguments are parsed, since parsing them may fail or ask for help."""
    chosen = re.findall(r"\0--lang[\0=](\w+)", "".join(f"\0{argument}" for argument in arguments))
    return "en" if chosen[-1:] == ["en"] else "pt"


class Command(TyperCommand):
    def format_help(self, ctx: Any, formatter: Any) -> None:
        _write_help(self, ctx, formatter)


class Group(TyperGroup):
    def format_help(self, ctx: Any, formatter: Any) -> None:
        _write_help(self, ctx, formatter)
        with formatter.section(Message("Commands").render(ctx.obj)):
            formatter.write_dl([(name, translate(each.help or "", ctx.obj)) for name, each in self.commands.items()])
        formatter.write_paragraph()
        formatter.write_text(Message("Example: auditor check memorial.pdf --open").render(ctx.obj))

    def resolve_command(self, ctx: Any, args: list[str]) -> Any:
        if args[0] not in self.commands:
            raise _UnknownCommand(args[0], difflib.get_close_matches(args[0], self.commands, n=1))
        return super().resolve_command(ctx, args)


class _UnknownCommand(typer.TyperException):
    def __init__(self, name: str, possibilities: list[str]) -> None:
        super().__init__(name)
        self.possibilities = possibilities


def _write_help(command: Any, ctx: Any, formatter: Any) -> None:
    lang: Language = ctx.obj
    arguments = [each for each in command.params if each.param_type_name == "argument"]
    options = [each for each in command.params if each.param_type_name == "option" and not each.hidden]
    names = [_spelt(each, lang) for each in arguments]
    if isinstance(command, Group):
        names.append(Message("COMMAND").render(lang))
    usage = Message("Usage: {command} [OPTIONS]", command=" ".join([ctx.command_path, *names]))
    formatter.write_text(usage.render(lang))
    formatter.write_paragraph()
    formatter.write_text(translate(command.help or "", lang))
    if arguments:
        with formatter.section(Message("Arguments").render(lang)):
            formatter.write_dl([(_spelt(each, lang), translate(each.help or "", lang)) for each in arguments])
    with formatter.section(Message("Options").render(lang)):
        rows = [(_spelt(each, lang), translate(each.help or "", lang)) for each in options]
        formatter.write_dl([*rows, ("-h, --help", Message("Show this help.").render(lang))])


def _spelt(parameter: Any, lang: Language) -> str:
    value = translate(parameter.metavar or parameter.name.upper(), lang)
    if parameter.param_type_name == "argument":
        value += "..." if parameter.nargs == -1 else ""
        return value if parameter.required else f"[{value}]"
    flags = ", ".join(sorted([*parameter.opts, *parameter.secondary_opts], key=len))
    return flags if parameter.is_flag else f"{flags} {value}"


def explain_misuse(error: Any) -> Text:
    ctx = getattr(error, "ctx", None)
    said: list[Text] = [_misuse(error, ctx.obj if ctx else "pt")]
    if possibilities := getattr(error, "possibilities", None):
        said.append(Message("Did you mean {name}?", name=possibilities[0]))
    said.append(Message("See “{command} --help”.", command=ctx.command_path if ctx else "auditor"))
    return Listing(tuple(said), " ")


def _misuse(error: Any, lang: Language) -> Message:
    # Typer keeps the classes of its usage errors private, so they are told apart by name.
    match type(error).__name__:
        case "_UnknownCommand":
            return Message("There is no command “{name}”.", name=error.message)
        case "NoSuchOption":
            return Message("There is no option {name}.", name=error.option_name)
        case "BadOptionUsage":
            return Message("The option {name} lacks its value, or takes none.", name=error.option_name)
        case "MissingParameter":
            return Message("{name} is missing.", name=_spelt(error.param, lang).removesuffix("..."))
        case "BadParameter" if error.param:
            return Message("Invalid value for {name}.", name=_spelt(error.param, lang))
    return Message("The command has too many arguments, or too few. Put a name with spaces between quotes.")
