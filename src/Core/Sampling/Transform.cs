namespace Untruncate.Core;

/// <summary>What is done to each row before anything else.</summary>
public enum Transform
{
    /// <summary>The values as they are.</summary>
    None,

    /// <summary>The natural logarithm of each value.</summary>
    Log,

    /// <summary>
    /// The centred log-ratio (Aitchison, The Statistical Analysis of Compositional Data, 1986): each logarithm less the
    /// mean of the row's logarithms.
    /// </summary>
    Clr,
}
