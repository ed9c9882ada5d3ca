"""Reading data files as laboratories save them."""
