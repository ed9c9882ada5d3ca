"""Workbooks: xlsx, xls and ods. calamine reads the values; `marks` finds what it leaves out."""
