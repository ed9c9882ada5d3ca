"""A tank with dead space and short-circuit flow, and its response to any input (TN 899, 3.3).

The share F of the flow passes through the share P of the tank, which mixes as in `mixing`. The rest
of the flow goes straight to the outlet. We add the heat loss, which the source leaves out, spread
evenly through the active part. Time is in fill times throughout.
"""

from dataclasses import dataclass

import numpy as np

from sunproof.plugin import Array
from sunproof_plugins.numerics import root_mean_square, standard_errors
from sunproof_plugins.storage.mixing import (
    ComplexArray,
    fitted_mixing,
    inverse_laplace,
    thinned,
    transfer_function,
)

# The bounds of the search for ln M, P and F. P may pass 1, so that a tank that holds more heat than
# its parts can is seen to do so.
_LOWEST = (np.log(0.01), 0.02, 0.02)
_HIGHEST = (np.log(300), 3.0, 1.0)
_FIRST_MIXING = (1, 100)  # the search starts from the plain M, held within these
_FIRST_SHARE = 0.9
_FEWEST_POINTS = 10
_SOONEST = 1e-6  # fill times; the inversion needs a time above zero


@dataclass(frozen=True)
class FlowPattern:
    """How the fluid passes through a tank."""

    mixing: float
    """M, of the active part."""
    active_volume: float = 1.0
    """P."""
    active_flow: float = 1.0
    """F."""
    loss_number: float = 0.0
    """The heat-loss rate over mass flow × specific heat."""

    def transfer(self, s: ComplexArray) -> ComplexArray:
        """Return ω(s) of the whole tank: the short circuit, and the active part beside it."""
        active_s = (s * self.active_volume + self.loss_number) / self.active_flow
        return 1 - self.active_flow + self.active_flow * transfer_function(active_s, self.mixing)

    @property
    def steady_gain(self) -> float:
        """The share of a steady inlet's excess over the room that is left at the outlet."""
        return float(self.transfer(np.zeros(1, dtype=complex))[0].real)

    def step_response(self, time: Array) -> Array:
        """Return the outlet's share of a step at the inlet: 1 − F + F·β(F·φ/P) without loss."""
        return inverse_laplace(lambda s: self.transfer(s) / s, np.maximum(time, _SOONEST))

    def heating_response(self, time: Array) -> Array:
        """Return A(φ) of eq. 38: the outlet's warming once a heater in the loop adds 1 K."""

        def transform(s: ComplexArray) -> ComplexArray:
            transfer = self.transfer(s)
            return transfer / (1 - transfer) / s

        return inverse_laplace(transform, np.maximum(time, _SOONEST))

    def outlet_for_inlet(self, time: Array, inlet: Array, ambient: float) -> Array:
        """Return the outlet [°C] of a store that was steady at the inlet's first value (eq. 35).

        `time` is evenly spaced from zero.
        """
        steady = ambient + self.steady_gain * (inlet[0] - ambient)
        return np.asarray(steady + superposed(self.step_response(time), inlet - inlet[0]))

    def outlet_for_heating(self, time: Array, rise: Array, first: float, ambient: float) -> Array:
        """Return the outlet [°C] of a store in a loop whose heater adds `rise` [K] (eq. 39).

        Before time zero, the heater just held the outlet at `first` [°C].
        """
        holding_rise = (first - ambient) * (1 / self.steady_gain - 1)
        return first + superposed(self.heating_response(time), rise - holding_rise)


def superposed(unit_response: Array, history: Array) -> Array:
    """Return the response to a history as the sum of the responses to its steps.

    Both are given at the same even times from zero, and the history steps at each of them.
    """
    return np.convolve(np.diff(history, prepend=0), unit_response)[: len(history)]


@dataclass(frozen=True)
class PatternFit:
    """The pattern that fits a measured step best."""

    pattern: FlowPattern
    volume_error: float
    """The standard error of P."""
    flow_error: float
    """The standard error of F."""
    misfit: float
    """The root of the mean square miss, as a share of the step."""


def fitted_pattern(time: Array, response: Array, loss_number: float) -> PatternFit | None:
    """Return M, P and F by least squares on the outlet's share of a step; None without data."""
    from scipy.optimize import least_squares

    time, response = thinned(time, response)
    if len(time) < _FEWEST_POINTS:
        return None

    def pattern(values: Array) -> FlowPattern:
        return FlowPattern(float(np.exp(values[0])), values[1], values[2], loss_number)

    def misses(values: Array) -> Array:
        return pattern(values).step_response(time) - response

    first_mixing = np.clip(fitted_mixing(time, response), *_FIRST_MIXING)
    found = least_squares(
        misses,
        [np.log(first_mixing), _FIRST_SHARE, _FIRST_SHARE],
        bounds=(_LOWEST, _HIGHEST),
        jac="3-point",
    )
    try:
        _, volume_error, flow_error = standard_errors(np.asarray(found.jac), found.fun)
    except np.linalg.LinAlgError:
        volume_error = flow_error = np.nan
    misfit = root_mean_square(found.fun)
    return PatternFit(pattern(found.x), float(volume_error), float(flow_error), misfit)
