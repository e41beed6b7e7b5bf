namespace Untruncate.Cli;

/// <summary>What is done to each row before the ball is applied.</summary>
internal enum Transform
{
    None,

    /// <summary>The natural logarithm of each value.</summary>
    Log,

    /// <summary>The centred log-ratio: each logarithm less the mean of the row's logarithms.</summary>
    Clr,
}
