"""What the APIs share. Nothing here names one of them."""
