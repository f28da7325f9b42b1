"""`--since`, `--until` and `--type`, and the help."""
import re
import unittest

from commands import composed, denbun, lines_of

# Sent at 12:00:15, 12:05:00 and 18:00:00.
SERIES = "".join(map(composed, ("vxse45", "vtse41", "vtse41-lifted")))


def minutes(*options):
    return [line["pressDateTime"][11:16] for line in lines_of("json", *options, "-", given=SERIES)]


class Selection(unittest.TestCase):
    def test_both_bounds_are_included(self):
        self.assertEqual(minutes("--since", "2030-05-01T12:05:00+09:00"), ["03:05", "09:00"])
        self.assertEqual(minutes("--until", "2030-05-01T03:05:00Z"), ["03:00", "03:05"])

    def test_a_date_is_a_whole_day_in_japan(self):
        self.assertEqual(len(minutes("--since", "2030-05-01", "--until", "2030-05-01")), 3)
        self.assertEqual(minutes("--since", "2030-05-02"), [])

    def test_types(self):
        self.assertEqual(minutes("--type", "VXSE45"), ["03:00"])
        self.assertEqual(minutes("--type", "vtse"), ["03:05", "09:00"])
        self.assertEqual(len(minutes("--type", "VXSE45,VTSE41")), 3)

    def test_every_reader_selects(self):
        self.assertEqual(denbun("validate", "--type", "VXSE", "-", given=SERIES).stdout, "-: valid\n")
        lossless = denbun("json", "--lossless", "-", given=SERIES).stdout
        self.assertEqual(len(denbun("xml", "--type", "VTSE", "-", given=lossless).stdout.splitlines()), 2)

    def test_what_cannot_be_read_is_still_reported(self):
        self.assertEqual(denbun("json", "--type", "VFVO", "-", given="<Report").returncode, 1)

    def test_the_situation_is_that_of_the_moment(self):
        for time, hazards in (("12:01", {"shaking"}), ("12:04", set()), ("13:00", {"tsunami"})):
            entries = lines_of("situation", "--json", "--until", f"2030-05-01T{time}:00+09:00", "-", given=SERIES)
            self.assertEqual({entry["hazard"] for entry in entries}, hazards)

    def test_a_situation_without_some_telegrams_is_no_all_clear(self):
        run = denbun("situation", "--lang", "en", "--type", "VXSE", "-", given=composed("vtse41"))
        self.assertIn("something may be missing", run.stdout)
        self.assertIn("--type has left telegrams out", run.stderr)

    def test_wrong_usage(self):
        for options in (("--since", "yesterday"), ("--until", "2030-05-01T12:00:00"), ("--type", "VXSE99"), ("--type", ""),
                        ("--since", "2030-05-02", "--until", "2030-05-01")):
            with self.subTest(options):
                self.assertEqual(denbun("json", *options, "-", given=SERIES).returncode, 2)


class Help(unittest.TestCase):
    def test_each_command_has_an_example(self):
        commands = re.findall(r"^  ([a-z]+) ", denbun("help").stdout.partition("Subcommands:")[2], re.MULTILINE)
        self.assertEqual(len(commands), 15)
        for command in commands:
            self.assertIn(f"denbun {command} ", denbun("help", command).stdout.partition("Example:")[2])

    def test_a_misspelt_command_gets_a_suggestion(self):
        for arguments in (("shwo", "a.xml"), ("help", "shw")):
            run = denbun(*arguments)
            self.assertEqual(run.returncode, 2)
            self.assertIn("did you mean 'show'?", run.stderr)
