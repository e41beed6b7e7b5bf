namespace Untruncate.Claims

/// A vector of any length v, known by its k-th entry and the sum of all its entries. Both are linear in the vector.
/// Public for the same reason as Term.
type Exchangeable =
    internal
        {
            Entry: Term
            Total: Term
        }

    static member (+)(x: Exchangeable, y: Exchangeable) : Exchangeable =
        {
            Entry = x.Entry + y.Entry
            Total = x.Total + y.Total
        }

    /// The factor must not depend on k.
    static member (*)(factor: Term, x: Exchangeable) : Exchangeable =
        {
            Entry = factor * x.Entry
            Total = factor * x.Total
        }

/// Linear algebra for a symbolic dimension.
module internal Dimension =
    let v = Symbol "v"

    let vector (entry: Term) (total: Term) : Exchangeable = { Entry = entry; Total = total }

    let constant (entry: Term) : Exchangeable = vector entry (v * entry)

    /// Σⱼ Mₖⱼxⱼ, for a matrix whose entries are a function of δₖⱼ alone.
    let apply (matrix: Term -> Term) (x: Exchangeable) : Exchangeable =
        let diagonal, offDiagonal = matrix Notation.one, matrix Notation.zero
        (diagonal - offDiagonal) * x + constant (offDiagonal * x.Total)
