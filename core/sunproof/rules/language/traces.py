"""Signals inside expressions, and what the evidence allows their statistics to be."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, Literal

import numpy as np

from sunproof.rules.language import values
from sunproof.rules.language.blips import without_blips
from sunproof.rules.language.origin import Origin
from sunproof.rules.language.types import Scope
from sunproof.rules.language.values import Needs, Number
from sunproof.signals import Array, Bias, Mask, Signal


@dataclass(frozen=True, eq=False)
class Sampled:
    """A signal with samples. In a stretch with a gap, extremes are only bounds."""

    signal: Signal
    title: str
    unit: str
    lead: float | None = None


@dataclass(frozen=True, eq=False)
class Summarised:
    """A signal without samples: absent, a stated constant, or a table of means."""

    mean: Number
    minimum: Number
    maximum: Number
    stated: bool = False

    @classmethod
    def of_mean(cls, mean: Number, title: str) -> "Summarised":
        """Return what a mean alone implies: no sample need lie above it, and none below."""
        needs = values.merged(mean.needs, {f"a log of {title}": mean.known})
        low, high = Number.within(-np.inf, mean.high), Number.within(mean.low, np.inf)
        return cls(mean, replace(low, needs=needs), replace(high, needs=needs))

    @classmethod
    def absent(cls, needs: Needs, shape: tuple[int, ...] = ()) -> "Summarised":
        unknown = replace(Number.exactly(np.full(shape, np.nan)), needs=needs)
        return cls(unknown, unknown, unknown)


Trace = Sampled | Summarised


def biased(number: Number, bias: Bias | None, source: str) -> Number:
    """Return a statistic of a signal with the uncertainty that its sensor gives it."""
    if bias is None:
        return number
    error = values.finite_or_zero(bias.offset + bias.share * number.nominal)
    return replace(number, errors={source: error})


def before(trace: Trace, lead: Number) -> Trace:
    """Return the signal over the time before each start."""
    if isinstance(trace, Sampled) and lead.exact:
        return replace(trace, lead=float(lead.low))
    if isinstance(trace, Sampled):
        return Summarised.absent(lead.needs)
    return Summarised.absent(trace.mean.needs or {"a log of the time before": np.array(True)})


def combine(symbol: str, operation: Callable[..., Any], *operands: Trace | Number) -> Trace:
    """Return arithmetic on signals, sample by sample."""
    traces = [operand for operand in operands if not isinstance(operand, Number)]
    sampled = [trace for trace in traces if isinstance(trace, Sampled)]
    if len(sampled) == len(traces) and len({(id(t.signal.timeline), t.lead) for t in sampled}) == 1:
        numbers = [operand for operand in operands if isinstance(operand, Number)]
        if not all(number.exact for number in numbers):
            return Summarised.absent(values.merged(*(number.needs for number in numbers)))
        samples = operation(
            *(o.signal.values if isinstance(o, Sampled) else _mean(o).nominal for o in operands)
        )
        stated = any(trace.signal.stated for trace in sampled)
        signal = Signal(sampled[0].signal.timeline, np.where(np.isinf(samples), np.nan, samples))
        return Sampled(replace(signal, stated=stated), sampled[0].title, "", sampled[0].lead)
    # The mean of a sum, or of a multiple, follows from the means. Nothing else does.
    scaled = isinstance(operands[-1], Number) or (symbol == "*" and len(traces) == 1)
    linear = {"+": values.add, "-": values.subtract}
    if scaled:
        linear |= {"*": values.multiply, "/": values.divide}
    if sampled or symbol not in linear:
        needs = values.merged(*(_mean(o).needs for o in operands if not isinstance(o, Sampled)))
        return Summarised.absent(needs or {"samples of these signals in one log": np.array(True)})
    combined = Summarised.of_mean(linear[symbol](*map(_mean, operands)), "these signals")
    return replace(combined, stated=any(is_stated(trace) for trace in traces))


def is_stated(trace: Trace) -> bool:
    """Return whether a signal is a constant from the dossier, or follows from one."""
    return trace.signal.stated if isinstance(trace, Sampled) else trace.stated


def _mean(operand: Trace | Number) -> Number:
    assert not isinstance(operand, Sampled)
    return operand.mean if isinstance(operand, Summarised) else operand


class Statistics:
    """The statistics of one trace over the items of an axis, or over the test."""

    def __init__(self, trace: Trace, scope: Scope, axis: str | None) -> None:
        self._shape = (scope.size(axis),) if axis else ()
        self._trace, self._scope, self._axis = trace, scope, axis
        self._stated = is_stated(trace)
        if isinstance(trace, Sampled):
            self._windows = scope.windows(axis, trace.signal.timeline, trace.lead)
            self._samples = trace.signal.values
            if trace.signal.stated:
                self._trace = Summarised.of_mean(self.mean(), trace.title)

    def mean(self) -> Number:
        if isinstance(self._trace, Summarised):
            return self._spread(self._trace.mean)
        mean = self._windows.mean(self._samples)
        return self._number(mean, mean, "mean", mean)

    def max(self) -> Number:
        if isinstance(self._trace, Summarised):
            return self._spread(self._trace.maximum)
        seen = self._windows.maximum(self._samples)
        return self._number(seen, np.where(self._complete(), seen, np.inf), "max", seen)

    def min(self) -> Number:
        if isinstance(self._trace, Summarised):
            return self._spread(self._trace.minimum)
        seen = self._windows.minimum(self._samples)
        return self._number(np.where(self._complete(), seen, -np.inf), seen, "min", seen)

    def range(self) -> Number:
        spread = values.subtract(self.max(), self.min())
        return replace(spread, origin=spread.origin and replace(spread.origin, statistic="other"))

    def integral(self, duration: Number) -> Number:
        if isinstance(self._trace, Sampled) and self._trace.lead is not None:
            duration = Number.exactly(self._trace.lead)
        return values.multiply(self.mean(), duration)

    def step(self) -> Number:
        if isinstance(self._trace, Summarised):
            needs = self._trace.maximum.needs or {"a log": np.array(True)}
            return self._spread(Summarised.absent(needs).mean)
        # One log may join a dense file and a sparse one, so this is each stretch's own step.
        windows = self._windows
        rows = windows.stop - windows.first - (0 if windows.timeline.marks else 1)
        own = np.where(windows.covered, (windows.end - windows.start) / rows, 0)
        step = np.where(own > 1.5 * windows.timeline.step, own, windows.timeline.step)
        return Number.exactly(step.reshape(self._shape))

    def samples(self) -> Number:
        """Return how many rows of the log lie in each stretch."""
        if isinstance(self._trace, Summarised):
            return self.step()  # unknown, for want of a log
        return Number.exactly((self._windows.stop - self._windows.first).reshape(self._shape))

    def measured(self) -> Number:
        """Return true for a signal from a file, false for a stated one, unknown if it is absent."""
        if self._stated:
            return self._spread(Number.exactly(False))
        if isinstance(self._trace, Sampled):
            return self._spread(Number.exactly(True))
        mean = self.mean()
        return Number.truth(mean.known, False).after(mean)

    def first(self) -> Number:
        return self._edge(last=False)

    def last(self) -> Number:
        return self._edge(last=True)

    def deviation(self, about: Number | None = None, blips: int = 0, lasting: float = 0) -> Number:
        centre = about or self.mean()
        if isinstance(self._trace, Summarised):
            above, below = values.subtract(self.max(), centre), values.subtract(centre, self.min())
            return replace(values.greatest(above, below), origin=None)
        windows, samples = self._windows, self._samples
        middle = np.broadcast_to(centre.nominal, len(windows))
        top, bottom = windows.maximum(samples), windows.minimum(samples)
        # Wherever an unknown centre lies, some sample is half the range away from it.
        seen = np.where(
            np.isnan(middle), (top - bottom) / 2, np.fmax(top - middle, middle - bottom)
        )
        longest = int(np.nan_to_num(lasting / windows.timeline.step + 1e-6))
        least = seen
        if blips and longest:
            least, seen = self._overlooking(seen, middle, blips, longest)
        sure = self._complete() & np.isfinite(middle)
        found = self._number(least, np.where(sure, seen, np.inf), "deviation", seen, middle)
        return found.after(centre)

    def _overlooking(
        self, plain: Array, centre: Array, blips: int, longest: int
    ) -> tuple[Array, Array]:
        """Return bounds on the deviation without blips: equal ones, unless the scope is content."""
        windows, samples = self._windows, self._samples
        wanted = self._scope.worth_refining(self._axis)
        exact = without_blips(
            samples,
            windows,
            np.where(True if wanted is None else wanted, centre, np.nan),
            blips,
            longest,
        )
        if wanted is None:
            return exact, exact
        low, high = windows.sustained(samples, longest + 1)
        sustained = np.fmax(high - centre, centre - low)
        return np.where(wanted, exact, sustained), np.where(wanted, exact, plain)

    def _edge(self, *, last: bool) -> Number:
        if isinstance(self._trace, Summarised):
            return self._spread(Summarised.absent(self._trace.maximum.needs).mean)
        rows = self._windows.stop - 1 if last else self._windows.first
        value = np.full(len(rows), np.nan)
        covered = self._windows.covered
        value[covered] = self._samples[rows[covered]]
        return self._number(value, value, "other", value)

    def _complete(self) -> Mask:
        return self._windows.complete(self._samples)

    def _spread(self, number: Number) -> Number:
        if number.low.shape == number.high.shape == self._shape:
            return number
        low, high = (np.broadcast_to(bound, self._shape) for bound in (number.low, number.high))
        return replace(number, low=low, high=high)

    def _number(
        self,
        low: Array,
        high: Array,
        statistic: Literal["mean", "min", "max", "deviation", "other"],
        result: Array,
        centre: Array | None = None,
    ) -> Number:
        trace = self._trace
        assert isinstance(trace, Sampled)
        number = Number.within(low.reshape(self._shape), high.reshape(self._shape))
        when = "" if trace.lead is None else " before the start"
        origin = Origin(
            trace.title, trace.unit, self._samples, self._windows, statistic, result, centre
        )
        needs = values.masked(
            {f"{trace.title}{when}, without a gap": np.array(True)}, ~number.exact
        )
        bias = trace.signal.bias
        if bias and statistic == "deviation":
            bias = Bias(share=bias.share)  # an offset moves the mean too
        return replace(biased(number, bias, trace.title), needs=needs, origin=origin)
