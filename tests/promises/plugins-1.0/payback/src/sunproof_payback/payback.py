"""The present value of the fuel that a solar air heater saves. Money is a plain number."""

from dataclasses import dataclass
from typing import Annotated

from sunproof.plugin import Context, Device, DeviceClass, Fact, Facts, Method, Model, Unit


class AirHeater(Device):
    area: Annotated[float, Unit("m2", above=0)] | None = None
    installed_cost: Annotated[float, Unit("1", at_least=0)] | None = None
    """In the currency of the fuel's price."""


AIR_HEATER = DeviceClass("Solar air heater", AirHeater)


class Estimate(Model):
    annual_yield: Annotated[float, Unit("J/m2", at_least=0)] | None = None
    """The useful heat of one year."""
    fuel_heat: Annotated[float, Unit("J", above=0)] | None = None
    """The useful heat of one unit of fuel, such as a gallon."""
    fuel_price: Annotated[float, Unit("1", at_least=0)] | None = None
    """The price of that unit."""


class Terms(Model):
    years: int | None = None
    discount_rate: Annotated[float, Unit("1", above=-1, show="%")] | None = None
    fuel_escalation: Annotated[float, Unit("1", above=-1, show="%")] | None = None


NEEDS = "annual_yield, fuel_heat and fuel_price, each as a value"


@dataclass(frozen=True, kw_only=True, eq=False)
class Savings(Facts):
    first_year_saving: Annotated[
        float | None, Fact("1/m2", "First year's saving", result=True, show="1/ft2", needs=NEEDS)
    ] = None
    present_value: Annotated[
        float | None, Fact("1/m2", "Present value", result=True, show="1/ft2", needs=NEEDS)
    ] = None


class Payback(Method[Estimate, Terms, Savings]):
    title = "Payback"
    devices = ("solar-air-heater",)

    def calculate(self, test: Estimate, settings: Terms, context: Context) -> Savings:
        if test.annual_yield is None or test.fuel_heat is None or test.fuel_price is None:
            return Savings()
        saving = test.annual_yield / test.fuel_heat * test.fuel_price
        years, rate, escalation = settings.years, settings.discount_rate, settings.fuel_escalation
        if years is None or rate is None or escalation is None:
            return Savings(first_year_saving=saving)
        factor = sum(((1 + escalation) / (1 + rate)) ** year for year in range(1, years + 1))
        return Savings(first_year_saving=saving, present_value=saving * factor)
