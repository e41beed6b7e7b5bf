namespace Untruncate.Claims

/// How hard a statement is tried. Each count is for every hundred cases of the settings.
type internal Effort =
    {
        /// Random cases that are ruled on.
        Drawn: int
        /// Cases that the search looks at in doubles.
        Looks: int
        /// Those of them, too close for doubles, that go to the twin.
        CloseCalls: int
        /// Cases in which equations are checked again, to 60 digits or more.
        Rechecks: int
        /// Whether a case of which the statement says nothing is replaced, and two are checked to 400 digits.
        IsThorough: bool
    }

[<RequireQualifiedAccess>]
module internal Effort =
    let sampling (percent: int) : Effort =
        {
            Drawn = percent
            Looks = 0
            CloseCalls = 0
            Rechecks = 0
            IsThorough = false
        }

    let light: Effort =
        { sampling 100 with
            Looks = 800
            CloseCalls = 8
            Rechecks = 2
        }

    let thorough: Effort =
        {
            Drawn = 100
            Looks = 120_000
            CloseCalls = 60
            Rechecks = 30
            IsThorough = true
        }
