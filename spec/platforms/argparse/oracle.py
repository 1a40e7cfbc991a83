"""Parses the cases on standard input with argparse. Prints, for each line, its values or null for an error."""
import argparse
import json
import sys


class Parser(argparse.ArgumentParser):
    def error(self, message):
        raise ValueError(message)


def results(case):
    parser = Parser(add_help=False, allow_abbrev=case["abbrev"])
    for names, options in case["arguments"]:
        if "type" in options:
            options["type"] = {"int": int, "float": float}[options["type"]]
        parser.add_argument(*names, **options)
    for line in case["lines"]:
        try:
            yield vars(parser.parse_args(line))
        except ValueError:
            yield None


json.dump([list(results(case)) for case in json.load(sys.stdin)], sys.stdout)
