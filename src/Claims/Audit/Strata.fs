/// The parts of a sweep. Each stratum spreads its cases evenly over one hard feature and leaves the others to
/// chance, so that a fault which is confined to one region is met whatever the seed.
[<RequireQualifiedAccess>]
module internal Untruncate.Claims.Strata

open FsCheck
open FsCheck.FSharp

/// The point at u of a range. The last 3% of u give the end itself, where faults are likeliest.
let private along (low: float) (high: float) (u: float) : float = low + (high - low) * min 1.0 (u / 0.97)

let private alongLog (low: float) (high: float) (u: float) : float = exp (along (log low) (log high) u)

let private logOdds (p: float) : float = log (p / (1.0 - p))

let private bulk (scope: AuditScope) (u: float) : Level =
    LogOdds(logOdds (scope.MinAlpha + (1.0 - scope.MinAlpha - scope.MinTail) * (0.0001 + 0.9998 * u)))

/// The log-odds of a tail from 0.01 down to the least, or without one to 1e-4000. They crowd where most uses are.
let private tail (least: float) (u: float) : float =
    let deepest = if least > 0.0 then logOdds least else -4000.0 * log 10.0
    along (max deepest (logOdds 0.01)) deepest (u * u)

let private lower (scope: AuditScope) (u: float) : Level = LogOdds(tail scope.MinAlpha u)

let private upper (scope: AuditScope) (u: float) : Level = LogOdds -(tail scope.MinTail u)

let private unit (scope: AuditScope) (u: float) : float =
    alongLog 1.0 (scope.MaxUnit / scope.MinUnit) (max 0.0 (u - 0.03) / 0.97)
    * scope.MinUnit

/// What a stratum leaves to chance is mostly mild, which keeps the twin quick and shows where a fault lies.
let mild (scope: AuditScope) : Gen<Recipe> =
    let mostly (usual: Gen<'T>) (rare: Gen<'T>) = Gen.frequency [ 9, usual; 1, rare ]
    let anywhere = Samples.uniform 0.0 1.0
    let widest = log10 scope.MaxSpread

    gen {
        let! more = Samples.logUniform 2.0 8.0
        let v = min scope.MaxDimension (scope.MinDimension + int more - 2)

        let! width =
            mostly (Samples.uniform 0.0 (min 1.5 widest)) (Samples.uniform 0.0 widest)

        let! u = anywhere

        let! level =
            Gen.elements (
                lower scope (u / 3.0)
                :: upper scope (u / 5.0)
                :: List.replicate 6 (bulk scope u)
            )

        let! size = mostly (Samples.logUniform 0.01 100.0) (Gen.map (unit scope) anywhere)
        let! isShuffled = mostly (Gen.constant false) (Gen.constant true)

        return
            {
                Dimension = v
                Distinct = if v <= 8 then v else 3
                Width = width
                Gap = None
                Level = level
                Unit = System.Math.Clamp(size, scope.MinUnit, scope.MaxUnit)
                IsShuffled = isShuffled
            }
    }

let private between (low: int) (high: int) (u: float) : int =
    min high (low + int (u * float (high - low + 1)))

/// How a stratum's position u, from 0 to 1, changes a mild recipe.
type Change = float -> Recipe -> Recipe

/// Every v, with ties where it is large, which make it cheap for the twin; and a few large v without ties.
let private sizes (isInverse: bool) (scope: AuditScope) : (int * Change) list =
    let fewest, most = scope.MinDimension, scope.MaxDimension
    let small = min most (fewest + 7)
    let reach = if isInverse then 40 else 200

    let apart (v: int) (r: Recipe) =
        { r with
            Dimension = v
            Distinct = if v <= 20 then v else 3
        }

    let large (u: float) (r: Recipe) =
        let v =
            if most - small <= 192 then
                between (small + 1) most u
            else
                int (alongLog (float small + 1.5) (float most + 0.5) u)

        { r with
            Dimension = v
            Distinct = 1 + v % (if isInverse then 2 else 3)
            Width = if r.Width < 1.5 then r.Width / 3.0 else r.Width
        }

    let largeApart (u: float) (r: Recipe) =
        { r with
            Dimension = System.Math.Clamp(int (float reach / 1.4 ** floor (6.0 * u)), fewest, most)
            Distinct = reach
            Width = min r.Width 0.5
            Level = bulk scope (u / 2.0)
        }

    let largeAndWeak (u: float) (r: Recipe) =
        { large u r with
            Distinct = if isInverse then 1 else 2
            Level = upper scope (1.0 - (7.0 * u) % 1.0)
        }

    [
        (if isInverse then 80 else 160), between fewest small >> apart
        (if isInverse then 8 else 24), between small (min most (small + 12)) >> apart
        min 192 (most - small), large
        min 12 (most - small), largeAndWeak
        6, largeApart
    ]

/// The shape of the spectrum, the probability and the unit.
let private features (scope: AuditScope) : (int * Change) list =
    let several (r: Recipe) =
        { r with
            Dimension = min scope.MaxDimension (max 2 r.Dimension)
            Distinct = max 2 r.Distinct
        }

    let wide (u: float) (r: Recipe) =
        { several r with
            Width = along 0.0 (log10 scope.MaxSpread) (sqrt u)
        }

    let tied (u: float) (r: Recipe) =
        { several r with
            Distinct = between 1 (max 1 (r.Distinct - 1)) u
        }

    let nearlyTied (u: float) (r: Recipe) =
        { several r with
            Gap = Some(alongLog 0.01 (max 1e-12 (1.001 * scope.MinGap)) u)
        }

    // At a small v, μ is at a face long before α is small. So a deep tail is also tried at a larger one.
    let deep (u: float) (r: Recipe) =
        { r with
            Dimension = min scope.MaxDimension (r.Dimension + 10 + int (190.0 * u))
            Distinct = min 2 r.Distinct
            Level = lower scope (sqrt u)
        }

    [
        80, wide
        48, tied
        80, nearlyTied
        160, (fun u r -> { r with Level = bulk scope u })
        80, (fun u r -> { r with Level = lower scope u })
        40, deep
        80, (fun u r -> { r with Level = upper scope u })
        100, (fun u r -> { r with Unit = unit scope u })
    ]

/// The largest μ picks the nearest face, so it comes in any position. With ties, μ is near several faces at once.
let private faces (scope: AuditScope) : (int * Change) list =
    let near (u: float) (r: Recipe) =
        { r with
            Level = Slack(alongLog (max 0.1 scope.MinSlack) (1.01 * scope.MinSlack) u)
            IsShuffled = true
        }

    [
        48, near
        16,
        (fun u r ->
            { near u r with
                Distinct = 1 + r.Distinct / 3
            })
    ]

/// Each stratum with its number of cases. A reconstruction has fewer, as a certificate costs five times as much.
let all (task: AuditTask) (scope: AuditScope) : (int * Change) list =
    if task = AuditTask.Reconstruct then
        sizes true scope
        @ [ for count, change in features scope -> count / 2, change ]
        @ faces scope
    else
        sizes false scope @ features scope
