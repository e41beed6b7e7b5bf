namespace Untruncate.Claims

/// A comparison: the sign (−1, 0 or 1) of Gap, the left side less the right, is one of Signs.
type internal Relation = { Gap: Term; Signs: Set<int> }

/// A relation to prove. An inequality needs a certificate: its gap, rewritten so that the sign is plain.
type internal Step =
    {
        Name: string
        Goal: Relation
        Certificate: Term option
    }

/// Every step holds for all real values of the symbols that satisfy Given. A step may use those before it.
type internal Theorem =
    {
        Given: Relation list
        /// Values that satisfy Given, which shows that the theorem is not vacuous. Other symbols take the value 1.
        Example: (Term * Term) list
        Steps: Step list
    }

    member this.Symbols: Term list =
        this.Given @ List.map _.Goal this.Steps
        |> List.collect (_.Gap >> Term.parts)
        |> List.filter _.IsSymbol
        |> List.distinct

    /// The value of every symbol in the example.
    member this.Point: (Term * Term) list =
        let symbols = this.Symbols

        this.Example @ [ for symbol in symbols -> symbol, Term.Of 1 ]
        |> List.distinctBy fst
        |> List.filter (fun (symbol, _) -> List.contains symbol symbols)

/// The notation in which theorems are written.
module internal Notation =
    let zero = Term.Of 0
    let one = Term.Of 1
    let fraction (numerator: int) (denominator: int) : Term = Term.Of numerator / denominator
    let square (x: Term) : Term = x * x

    let private relate signs (left: Term) (right: Term) =
        {
            Gap = if right = zero then left else left - right
            Signs = set signs
        }

    let (==) (left: Term) (right: Term) : Relation = relate [ 0 ] left right
    let (<>.) (left: Term) (right: Term) : Relation = relate [ -1; 1 ] left right
    let (>.) (left: Term) (right: Term) : Relation = relate [ 1 ] left right
    let (>=.) (left: Term) (right: Term) : Relation = relate [ 0; 1 ] left right
    let positive (terms: Term list) : Relation list = [ for term in terms -> term >. zero ]

    let show (name: string) (goal: Relation) : Step =
        {
            Name = name
            Goal = goal
            Certificate = None
        }

    let by (certificate: Term) (step: Step) : Step =
        { step with
            Certificate = Some certificate
        }

    /// Hypotheses and values that satisfy them, as a theorem without steps.
    let given (hypotheses: Relation list) (example: (Term * Term) list) : Theorem =
        {
            Given = hypotheses
            Example = example
            Steps = []
        }

    let prove (steps: Step list) (theorem: Theorem) : Theorem =
        { theorem with
            Steps = theorem.Steps @ steps
        }
