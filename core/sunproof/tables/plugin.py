"""Registers the built-in file formats."""

from sunproof.hooks import hookimpl


@hookimpl
def sunproof_table_readers() -> dict[str, str]:
    home = "sunproof.tables.formats"
    return {
        "delimited": f"{home}.delimited:DELIMITED",
        "workbook": f"{home}.workbook.reader:WORKBOOK",
        "parquet": f"{home}.parquet:PARQUET",
        "toa5": f"{home}.instruments:TOA5",
        "hobo": f"{home}.instruments:HOBO",
        "benchlink": f"{home}.instruments:BENCHLINK",
        "lvm": f"{home}.labview:LVM",
        "tdms": f"{home}.tdms:TDMS",
        "spectrum": f"{home}.instruments:SPECTRUM",
    }
