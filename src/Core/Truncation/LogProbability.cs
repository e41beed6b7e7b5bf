namespace Untruncate.Core;

/// <summary>The logarithm of α or of 1 − α, whichever was integrated. The other follows without cancellation.</summary>
internal readonly record struct LogProbability(double Value, bool IsTail)
{
    public double Inside => IsTail ? Complement : Value;

    public double Outside => IsTail ? Value : Complement;

    private double Complement => Elementary.Log1P(-Math.Exp(Value));
}
