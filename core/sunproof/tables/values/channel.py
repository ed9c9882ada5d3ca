"""One channel of one file: from the printed numbers of its columns to its values."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from sunproof.errors import InputError, Problem
from sunproof.signals import Array
from sunproof.tables.headings import is_absorbance, plain
from sunproof.tables.lines import Lines
from sunproof.tables.request import Request
from sunproof.tables.spec import Calibration, Channel
from sunproof.tables.values import calibration, combination
from sunproof.tables.values.account import Account
from sunproof.tables.values.codes import (
    blank_dead,
    declared_rows,
    is_thermometer,
    unless_like_codes,
)
from sunproof.tables.values.combination import Term
from sunproof.tables.values.numbers import Numbers
from sunproof.tables.values.units import convert, is_a_label, settle_unit
from sunproof.units.dimension import NUMBER, TEMPERATURE, Dimension
from sunproof.units.printing import quantity_text, unit_text
from sunproof.units.scales import Scale, scale_of, scale_to
from sunproof.units.spelling import caveat_of

_PERCENT = 0.01
_ON_THE_LIMIT = 1e-9  # relative


@dataclass(frozen=True, eq=False)
class ChannelValues:
    """A channel's sensors and extremes, by the names that `Channel.sensors` gives them."""

    columns: Mapping[str, Array]
    unit: str


@dataclass(frozen=True, eq=False)
class ChannelReader:
    """Makes one channel, and tells the account of everything that changes a reading."""

    name: str
    request: Request
    printed: Mapping[str, Numbers]
    """Those of the channel's columns that this file has."""
    others: Mapping[str, ChannelValues]
    """The channels that are made already."""
    lines: Lines
    account: Account

    @property
    def channel(self) -> Channel:
        """What the dossier says of the channel."""
        return self.request.channels[self.name]

    def is_in_this_file(self) -> bool:
        """Return whether the file has the channel. Refuse it if it has only part of one."""
        present = {*self.printed, *({*self.others} & {*self.request.channel_terms(self.name)})}
        if not present & {*self.channel.named}:
            return False
        needed = [*self.channel.terms, *self.channel.junction_columns]
        if lacking := [column for column in needed if column not in present]:
            raise self._refuse(
                f"{self.lines.file} has only some of its columns; it lacks '{lacking[0]}'",
                "Check the name. The columns of one reading must stand in the same rows.",
            )
        return True

    def read(self) -> ChannelValues:
        """Return the channel in the method's unit, with gaps where it has no valid reading."""
        if self.channel.terms:
            self.account.note(f"{self.name} is not logged, but taken as {self.channel.sensors[0]}.")
        if rule := self.channel.calibration or self._implied_calibration():
            values = self._calibrated(rule)
        elif self.channel.terms:
            values = self._combined()
        else:
            values = self._converted()
        if self.channel.scale != 1:
            self.account.note(f"{self.name} was multiplied by {self.channel.scale:.10g}.")
        if self.channel.valid:
            self._blank_invalid(values)
        return values

    def _converted(self) -> ChannelValues:
        wanted = self.request.units[self.name]
        columns = {}
        for column in self.printed:
            _, scale = self._unit_of(column, wanted)
            scale = replace(scale, factor=scale.factor * self.channel.scale)
            columns[column] = convert(self._readings(column, scale), scale)
            wanted = scale.dimension.unit if wanted == "any" else wanted
        return ChannelValues(columns, wanted)

    def _combined(self) -> ChannelValues:
        wanted = self.request.units[self.name]
        terms = [self._term(name, wanted) for name in self.channel.terms]
        dimension = scale_of(terms[0].unit if wanted == "any" else wanted).dimension
        try:
            if self.channel.sum:
                values = combination.add(terms, dimension)
            else:
                dimension = dimension.difference if wanted == "any" else dimension
                values = combination.subtract(terms[0], terms[1], dimension)
        except ValueError as error:
            raise self._refuse(str(error), "Check the terms and their units.") from None
        unit = dimension.unit if wanted == "any" else wanted
        return ChannelValues({self.channel.sensors[0]: values}, unit)

    def _term(self, name: str, wanted: str) -> Term:
        if name in self.request.channel_terms(self.name):
            other = self.others[name]
            gaps = np.full(len(self.lines), np.nan)
            sensors = [other.columns.get(s, gaps) for s in self.request.channels[name].sensors]
            return Term(np.mean(sensors, axis=0), other.unit)
        unit, scale = self._unit_of(name, wanted)
        return Term(self._readings(name, scale) * self.channel.scale, unit)

    def _implied_calibration(self) -> Calibration | None:
        """Return the conversion to transmittance, if the columns call themselves absorbances."""
        untouched = self.channel.scale == 1 and not self.channel.overrule and not self.channel.terms
        if "transmittance" in self.name and untouched:
            columns = self.printed.values()
            if all(is_absorbance(numbers.column.name, numbers.unit) for numbers in columns):
                return Calibration(absorbance=True)
        return None

    def _calibrated(self, rule: Calibration) -> ChannelValues:
        wanted = self.request.units[self.name]
        unit = "degC" if rule.thermocouple else rule.unit or "1"
        try:
            scale = scale_of(unit)
            if wanted != "any":
                scale = scale_to(unit, scale_of(wanted).dimension)
        except ValueError as error:
            cure = "Give the calibration the 'unit' of its result."
            raise self._refuse(f"the calibration's result: {error}", cure, "calibration") from None
        if not rule.polynomial and scale.dimension not in (TEMPERATURE, NUMBER):
            message = "a thermocouple gives a temperature, but this is a difference"
            raise self._refuse(message, "Give a thermopile a 'polynomial'.", "calibration")
        junction = self._cold_junction(rule) if rule.thermocouple else math.nan
        columns = {}
        for sensor in self.channel.sensors:
            if self.channel.terms or sensor in self.printed:
                signal = self._signal(self.channel.terms or (sensor,))
                values = convert(self._apply(rule, sensor, signal, junction), scale)
                lost = np.flatnonzero(np.isnan(values) & np.isfinite(signal.values))
                why = "beyond the range of the calibration"
                if rule.thermocouple:
                    why += " or without a cold junction"
                self.account.blanked(self.name, "calibration", lost, why)
                columns[sensor] = values
        return ChannelValues(columns, scale.dimension.unit if wanted == "any" else wanted)

    def _apply(
        self, rule: Calibration, sensor: str, signal: Term, junction: Array | float
    ) -> Array:
        """Return a signal as the calibration's result, and note the calibration."""
        origin = f"'{sensor}'" + (f" in {signal.unit}" if signal.unit else "")
        if rule.polynomial:
            formula = calibration.polynomial_text(rule.polynomial)
            unit = f" in {unit_text(rule.unit)}" if rule.unit and unit_text(rule.unit) else ""
            self.account.note(f"{self.name}{unit} = {formula}, where x is {origin}.")
            return calibration.apply_polynomial(signal.values, rule.polynomial)
        if rule.thermocouple and rule.cold_junction:
            millivolts = calibration.millivolts_in(signal.unit)
            if millivolts is None:
                message = f"a thermocouple gives a voltage, but {origin} is not known to be one"
                raise self._refuse(message, "Give the channel 'unit: mV', 'uV' or 'V'.")
            self.account.note(
                f"{self.name} is from a type {rule.thermocouple} thermocouple (ITS-90): {origin}, "
                f"with its cold junction at {rule.cold_junction}."
            )
            emf = signal.values * millivolts
            return calibration.thermocouple_temperature(rule.thermocouple, emf, junction)
        self.account.note(f"{self.name} = 10^(-A), where A is the absorbance '{sensor}'.")
        return calibration.transmittance_of(signal.values)

    def _signal(self, columns: tuple[str, ...]) -> Term:
        """Return one column, or the sum or difference of several, as the file prints them."""
        units = {plain(unit): unit for c in columns if (unit := self.printed[c].unit)}
        if self.channel.unit and (self.channel.overrule or not units):
            units = {"": self.channel.unit}
        elif self.channel.unit:
            units[plain(self.channel.unit)] = self.channel.unit
        if len(units) > 1:
            raise self._refuse(
                f"its signal is in both {' and '.join(units.values())} in {self.lines.file}",
                "A calibration takes one unit. If the file is wrong, add 'overrule: true'.",
            )
        values, *others = (self._readings(column, None) for column in columns)
        for other in others:
            values = values + other if self.channel.sum else values - other
        return Term(values, next(iter(units.values()), ""))

    def _cold_junction(self, rule: Calibration) -> Array | float:
        junction = rule.cold_junction
        assert junction is not None
        if junction.column is None:
            return float(junction.value or 0)
        numbers = self.printed[junction.column]
        given = Channel(column=junction.column, unit=junction.unit)
        at = self.request.locate("channels", self.name, "calibration", "cold_junction")
        where = f"the column '{junction.column}' of {self.lines.file}"
        _, scale, notes = settle_unit("cold_junction", given, numbers.unit, "degC", where, at)
        self.account.note(*notes)
        return convert(self._readings(junction.column, scale), scale)

    def _unit_of(self, column: str, wanted: str) -> tuple[str, Scale]:
        at = self.request.locate("channels", self.name, "unit")
        where = f"the column '{column}' of {self.lines.file}"
        written = self.printed[column].unit
        if is_a_label(written, self.printed[column].column.name, self.channel, wanted):
            written = ""
        unit, scale, notes = settle_unit(self.name, self.channel, written, wanted, where, at)
        self.account.note(*notes)
        if caveat := caveat_of(unit):
            self.account.unsettled(Problem(f"{self.name}: {caveat[0]}", at, caveat[1]))
        return unit, scale

    def _readings(self, column: str, scale: Scale | None) -> Array:
        """Return a column's numbers without the codes for no reading. A raw signal has no scale."""
        numbers = self.printed[column]
        values, details = numbers.values, numbers.column.details
        if details.percent_lines and (scale is None or math.isclose(scale.factor, _PERCENT)):
            every_line = self.lines.at(np.arange(len(self.lines)))
            values[np.isin(every_line, details.percent_lines)] /= _PERCENT
            self.account.note(f"The cells of '{column}' in percent format were read as they show.")
        codes = self.request.gap_codes(self.name)
        listed = np.union1d(declared_rows(values, codes), numbers.column.declared_gaps)
        readings = convert(unless_like_codes(values[listed]), scale) if scale else None
        why = f"listed under 'gaps' ({', '.join(codes)})"
        self.account.blanked(self.name, "gaps", listed, why, readings)
        values[listed] = np.nan
        blank_dead(values, details.no_reading, thermometer=is_thermometer(scale or numbers.unit))
        return values

    def _blank_invalid(self, channel: ChannelValues) -> None:
        low, high = self._valid_range(scale_of(channel.unit).dimension)
        ends = " to ".join(end.text if end else "any" for end in self.channel.valid)
        for values in channel.columns.values():
            too_low = values < low - abs(low) * _ON_THE_LIMIT
            rows = np.flatnonzero(too_low | (values > high + abs(high) * _ON_THE_LIMIT))
            if len(rows):
                invalid = values[rows]
                extremes = (quantity_text(v, channel.unit) for v in (invalid.min(), invalid.max()))
                why = f"of {' to '.join(dict.fromkeys(extremes))}, outside 'valid' ({ends})"
                self.account.blanked(self.name, "valid", rows, why, invalid)
                values[rows] = np.nan

    def _valid_range(self, dimension: Dimension) -> tuple[float, float]:
        first, last = self.channel.valid
        try:
            low = float(first.measuring(dimension)) if first else -math.inf
            high = float(last.measuring(dimension)) if last else math.inf
        except ValueError as error:
            raise self._refuse(str(error), "Write each end with its unit.", "valid") from None
        if not low < high:
            message = "'valid' does not run from a lower number to a higher"
            raise self._refuse(message, "Write it as in 'valid: [-30 degC, 50 degC]'.", "valid")
        return low, high

    def _refuse(self, message: str, cure: str, *key: str) -> InputError:
        at = self.request.locate("channels", self.name, *key)
        return InputError.at(at, f"{self.name}: {message}", cure)
