/// Tables 1 to 3 as the paper prints them.
module internal Untruncate.Claims.PrintedTables

/// A column is a χ² ratio by its j, so that 31 is Fᵥ₊₆Fᵥ₊₂/Fᵥ². A row is a structure by its orders, so that
/// "l1 z12" is λ̃λₖ⁽¹⁾ζ₁₂, and then its entries.
type Table =
    {
        Order: int
        IsGeneral: bool
        Columns: string
        Rows: (string * string) list
    }

let one: Table =
    {
        Order = 2
        IsGeneral = true
        Columns = "3 21 111 2 11"
        Rows =
            [
                "l1 l1", "-1 0 0 1 0"
                "l1 z1", "-1/2 1/2 0 0 0"
                "z1 z1", "-1/8 3/8 -1/4 0 0"
                "z11", "-1/4 1/4 0 1/2 -1/2"
            ]
    }

let two: Table =
    {
        Order = 3
        IsGeneral = false
        Columns = "4 31 22 3 21 2 11"
        Rows =
            [
                "l1 l1 l1", "-1 0 0 2 0 -1 0"
                "l1 z11", "-1/4 0 1/4 1/2 -1/2 0 0"
                "z111", "-1/6 1/6 0 1/2 -1/2 -1/2 1/2"
                "l1 l2", "0 0 0 -2 0 2 0"
                "l1 z2", "0 0 0 -1/2 1/2 0 0"
                "z12", "0 0 0 -1/2 1/2 1 -1"
            ]
    }

let three: Table =
    {
        Order = 4
        IsGeneral = false
        Columns = "5 41 32 221 4 31 22 211 3 21 111 2 11"
        Rows =
            [
                "l1 l1 l1 l1", "-1 0 0 0 3 0 0 0 -3 0 0 1 0"
                "l1 l1 z11", "-1/4 0 1/4 0 3/4 -1/2 -1/4 0 -1/2 1/2 0 0 0"
                "l1 z111", "-1/6 0 1/6 0 1/2 0 -1/2 0 -1/2 1/2 0 0 0"
                "z11 z11", "-1/32 1/32 1/16 -1/16 1/8 -1/4 -1/8 1/4 -1/8 3/8 -1/4 0 0"
                "z1111", "-1/8 1/8 0 0 1/2 -1/2 0 0 -3/4 3/4 0 1/2 -1/2"
                "l1 l1 l2", "0 0 0 0 -3 0 0 0 6 0 0 -3 0"
                "l1 l1 z2", "0 0 0 0 -1/2 1/2 0 0 1/2 -1/2 0 0 0"
                "l2 z11", "0 0 0 0 -1/4 0 1/4 0 1/2 -1/2 0 0 0"
                "z11 z2", "0 0 0 0 -1/8 1/4 1/8 -1/4 1/4 -3/4 1/2 0 0"
                "l1 z12", "0 0 0 0 -1/2 0 1/2 0 1 -1 0 0 0"
                "z112", "0 0 0 0 -1/2 1/2 0 0 3/2 -3/2 0 -3/2 3/2"
                "l2 l2", "0 0 0 0 0 0 0 0 -1 0 0 1 0"
                "l2 z2", "0 0 0 0 0 0 0 0 -1/2 1/2 0 0 0"
                "z2 z2", "0 0 0 0 0 0 0 0 -1/8 3/8 -1/4 0 0"
                "z22", "0 0 0 0 0 0 0 0 -1/4 1/4 0 1/2 -1/2"
                "l1 l3", "0 0 0 0 0 0 0 0 -2 0 0 2 0"
                "l1 z3", "0 0 0 0 0 0 0 0 -1/2 1/2 0 0 0"
                "z13", "0 0 0 0 0 0 0 0 -1/2 1/2 0 1 -1"
            ]
    }
