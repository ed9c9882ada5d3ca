"""The fiches and package labels of Regulations (EU) No 811/2013 and 812/2013."""
