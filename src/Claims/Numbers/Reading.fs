namespace Untruncate.Claims

open System

// The recursion is over a clause, and no deeper than that is nested.
// fsharplint:disable EnsureTailCallDiagnosticsInRecursiveFunctions

/// What is known of a clause, from the worst to the best.
[<RequireQualifiedAccess>]
type internal Truth =
    | False
    | Undefined
    | Open
    | True
    /// It says nothing: its condition is not met, or it has no parts.
    | Silent

[<Struct; NoComparison; NoEquality>]
type internal Reading =
    {
        Truth: Truth
        /// What a search lowers to make the clause false. It is infinite where no small step can.
        Lead: float
        /// The atom that decides it.
        Witness: Atom option
    }

/// The logic of clauses. Doubles, the twin at a point and the twin on a box differ only in how they read an atom.
[<RequireQualifiedAccess>]
module internal Reading =
    let silent: Reading =
        {
            Truth = Truth.Silent
            Lead = infinity
            Witness = None
        }

    /// The truth of a relation whose gap has one of these signs.
    let ofSigns (relation: Comparator) (signs: int list) : Truth =
        if List.forall relation.Admits signs then Truth.True
        elif List.exists relation.Admits signs then Truth.Open
        else Truth.False

    /// Leads above this are those of cases outside a condition, so that a search first enters it.
    let outside: float = 1e10

    /// An atom is told whether it stands in a condition, where only exact equality counts.
    let rec private weigh (read: bool -> Atom -> Reading) (isCondition: bool) (clause: Clause) : Reading =
        let worse (a: Reading) (b: Reading) =
            if b.Truth < a.Truth || (b.Truth = a.Truth && b.Lead < a.Lead) then
                b
            else
                a

        // An alternative such as k = l guards those after it, which are not read.
        let better (a: Reading) (part: Clause) =
            if a.Truth.IsTrue && a.Witness |> Option.exists _.IsFixed then
                a
            else
                match weigh read isCondition part with
                | b when a.Truth.IsSilent <> b.Truth.IsSilent && (a.Truth.IsTrue || b.Truth.IsTrue) -> worse a b
                | b when b.Truth > a.Truth || (b.Truth = a.Truth && b.Lead > a.Lead) -> b
                | _ -> a

        match clause with
        | Clause.Atom atom -> read isCondition atom
        | Clause.All parts -> parts |> List.fold (fun a part -> worse a (weigh read isCondition part)) silent
        | Clause.Any parts -> List.fold better (weigh read isCondition parts.Head) parts.Tail
        | Clause.Given(condition, claimed) ->
            let met = weigh read true condition

            let unmet =
                { silent with
                    Lead = outside + 1e30 * abs met.Lead
                }

            match met.Truth with
            | Truth.False
            | Truth.Undefined -> unmet
            | Truth.Open when (weigh read isCondition claimed).Truth >= Truth.True -> unmet
            | Truth.Open -> { met with Lead = unmet.Lead }
            | _ -> weigh read isCondition claimed

    let ofClause (read: bool -> Atom -> Reading) (clause: Clause) : Reading = weigh read false clause

    /// Whether the sides of an equation overlap in doubles and are right to ten digits. Wider bounds would overlap
    /// whatever the two sides were.
    let private agree (atom: Atom) : bool =
        let gap = atom.Gap.Bounds

        gap.High - gap.Low < 1e-10 * (abs atom.Left.Bounds.Middle + abs atom.Right.Bounds.Middle)

    /// The gap as a share of the size of the terms, from −1 to 1.
    let margin (atom: Atom) (gap: float) : float =
        let share = if gap = 0.0 then 0.0 else gap / atom.Gap.Size

        match atom.Relation with
        | Comparator.Equal -> 0.0 - abs share
        | Comparator.Unequal -> abs share
        | _ -> share

    /// The margin levels off when one side dwarfs the other. From there the logarithm of their ratio leads on.
    let private lead (atom: Atom) : float =
        let share = margin atom atom.Gap.Bounds.Middle
        let spread = abs (log (atom.Left.Bounds.Middle / atom.Right.Bounds.Middle))

        if abs share > 0.5 && spread > 1.1 && Double.IsFinite spread then
            share + Double.CopySign(spread - 1.1, share)
        elif Double.IsNaN share then
            infinity
        else
            share

    /// From Core's bounds, and from algebra where they cannot tell. False is only what it seems to be.
    let inDoubles (isCondition: bool) (atom: Atom) : Reading =
        let gap = atom.Gap.Bounds

        let reading (truth: Truth) (isTie: bool) =
            {
                Truth = truth
                Lead =
                    match truth with
                    | Truth.False when atom.IsFixed -> -infinity
                    | Truth.True when atom.IsFixed || isTie -> infinity
                    | _ -> lead atom
                Witness = Some atom
            }

        let signed (sign: int) =
            reading (ofSigns atom.Relation [ sign ]) (sign = 0)

        if not (atom.TrustsCore && gap.IsFinite) then
            { reading Truth.Open false with
                Lead = infinity
            }
        elif gap.Low > 0.0 || gap.High < 0.0 || gap.IsPoint then
            signed (Math.Sign gap.Low)
        elif atom.Relation.IsEqual && not (isCondition || atom.IsFixed) && agree atom then
            reading Truth.True true
        else
            match atom.Gap.ExactSign with
            | Some sign -> signed sign
            | None -> reading Truth.Open false
