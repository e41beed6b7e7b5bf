namespace Untruncate.Claims

/// A vector known by one entry and the sum of all. Nothing can make one: it stays because it was released as public.
type Exchangeable =
    internal
        {
            Entry: Term
            Total: Term
        }

    /// Adds the entries, and the totals.
    static member (+)(x: Exchangeable, y: Exchangeable) : Exchangeable =
        {
            Entry = x.Entry + y.Entry
            Total = x.Total + y.Total
        }

    /// Scales the entry and the total by one factor.
    static member (*)(factor: Term, x: Exchangeable) : Exchangeable =
        {
            Entry = factor * x.Entry
            Total = factor * x.Total
        }
