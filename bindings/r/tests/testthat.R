testthat::test_check("untruncate")
