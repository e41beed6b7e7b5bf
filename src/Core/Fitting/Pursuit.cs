using System.Numerics;
using System.Runtime.CompilerServices;

namespace Untruncate.Core;

/// <summary>One plane or two parallel ones: the points x with <paramref name="Normal"/>·x between two values.</summary>
/// <param name="Normal">The direction, in the scaled columns.</param>
/// <param name="Lower">The least value inside, which may be −∞.</param>
/// <param name="Upper">The greatest, which may be ∞.</param>
/// <param name="Overlaps">Whether the rows outside come so near that some of their kind must be inside.</param>
internal sealed record Fence(double[] Normal, double Lower, double Upper, bool Overlaps);

/// <summary>
/// Looks for outliers that no distance shows, because they have stretched the fit towards themselves. Along their
/// direction the rows are skewed, or have the wrong kurtosis (Peña and Prieto, Technometrics 43, 2001). Such directions
/// are found by the fixed-point iteration of Hyvärinen, IEEE Transactions on Neural Networks 10 (1999).
/// </summary>
internal sealed class Pursuit
{
    /// <summary>Projections are clipped here, so that single far rows do not attract the iteration.</summary>
    internal const double Clip = 3;

    /// <summary>The iteration converges cubically from within its basin, and wanders outside it.</summary>
    private const int Steps = 12;

    /// <summary>Steps that turn a rough direction into the one that best separates the rows found along it.</summary>
    private const int Refinements = 3;

    /// <summary>Only this many directions, those that look best at first sight, are refined.</summary>
    private const int Finalists = 12;

    private readonly Projections rows;
    private readonly List<double[]> directions;

    /// <param name="rows">The rows to search.</param>
    /// <param name="fits">The rows that each of some fits keeps. Where one leaves rows out is worth a look.</param>
    public Pursuit(Projections rows, IEnumerable<bool[]> fits)
    {
        this.rows = rows;
        directions =
        [
            .. rows.Starts().SelectMany(start => Enum.GetValues<Contrast>().Select(g => Climb(start, g))),
            .. rows.Columns(),
            .. fits.DistinctBy(kept => kept.AsSpan().Count(true)).Select(rows.Against),
        ];
        Best = new(() => Promising(values => Split.Of(values, rows.Freedom).Surprise).Select(TwoMeans)
            .MaxBy(found => (found.Split.IsClean, found.Split.Surprise)));
    }

    internal enum Contrast
    {
        /// <summary>y², which finds skewness: one cluster.</summary>
        Square,

        /// <summary>y³, which finds kurtosis: a small cluster, or one of nearly half the rows.</summary>
        Cube,

        /// <summary>
        /// sin 2y, which finds three modes. With a third of the rows in the outer two, they have neither.
        /// </summary>
        Sine,
    }

    /// <summary>The best division into two groups, with its direction. A clean one is preferred to any other.</summary>
    public Lazy<(double[] Direction, Split Split)> Best { get; }

    /// <summary>The fences that the rows call for, the best founded first. A split gives one for either side.</summary>
    public IEnumerable<Fence> Fences()
    {
        var found = new List<(double Evidence, Fence Fence)>();
        if (Best.Value is (var across, { IsClean: true } split))
        {
            var overlaps = split.Gap < Split.Distinct;
            found.Add((split.Surprise, rows.Between(across, double.NegativeInfinity, split.Cut, overlaps)));
            found.Add((split.Surprise, rows.Between(across, split.Cut, double.PositiveInfinity, overlaps)));
        }

        var slabs = Promising(values => Slab.Of(values, rows.Freedom).Gain).Select(Narrowest);
        if (slabs.MaxBy(one => one.Slab.Gain) is (var along, { IsSignificant: true } slab))
        {
            var (lower, upper) = (slab.Middle - slab.Reach, slab.Middle + slab.Reach);
            found.Add((slab.Gain, rows.Between(along, lower, upper, slab.Overlaps)));
        }

        return found.OrderByDescending(one => one.Evidence).Select(one => one.Fence);
    }

    /// <summary>a ← E[z·(g(y) − E[g′]·y)], with y the projection on a and g the contrast.</summary>
    internal double[] Step(double[] direction, Contrast contrast)
    {
        rows.Project(direction);
        Apply(contrast);
        return rows.Pull();
    }

    private double[] Climb(double[] direction, Contrast contrast)
    {
        for (var step = 0; step < Steps; step++)
        {
            (var previous, direction) = (direction, Step(direction, contrast));
            if (Math.Abs(Rows.Dot(previous, direction)) > 0.999 * Math.Sqrt(Rows.Dot(previous, previous)))
            {
                break;
            }
        }

        return direction;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Apply(Contrast contrast)
    {
        var unit = Math.Sqrt(rows.Count / (Rows.Dot(rows.Values, rows.Values) + Metric.Flat));
        var values = Rows.Vectors(rows.Values);
        var edge = new Vector<double>(Clip);
        Span<Vector<double>> contrasts = stackalloc Vector<double>[values.Length];
        var slopes = Vector<double>.Zero;
        for (var i = 0; i < values.Length; i++)
        {
            var y = values[i] *= unit;
            var clipped = Vector.ClampNative(y, -edge, edge);
            var isFree = Vector.AsVectorDouble(Vector.Equals(y, clipped));
            (contrasts[i], var slope) = contrast switch
            {
                Contrast.Square => (clipped * clipped, isFree & (2 * y)),
                Contrast.Cube => (clipped * clipped * clipped, isFree & (3 * y * y)),
                _ => Vector.SinCos(2 * y) is var (sine, cosine) ? (sine, 2 * cosine) : default,
            };
            slopes += slope;
        }

        // The zeros that fill the last vector are no rows.
        var filling = contrast == Contrast.Sine ? 2 * (rows.Values.Length - rows.Count) : 0;
        var mean = (Vector.Sum(slopes) - filling) / rows.Count;
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = contrasts[i] - (mean * values[i]);
        }
    }

    private IEnumerable<double[]> Promising(Func<ReadOnlySpan<double>, double> merit) =>
        directions.OrderByDescending(direction => merit(rows.Project(direction))).Take(Finalists);

    /// <summary>The mean of the rows beyond the cut is Fisher's discriminant for them.</summary>
    private (double[] Direction, Split Split) TwoMeans(double[] direction)
    {
        var split = Split.Of(rows.Project(direction), rows.Freedom);
        for (var step = 0; step < Refinements && split.Gap > 0; step++)
        {
            foreach (ref var y in Rows.Vectors(rows.Values))
            {
                y = Vector.AsVectorDouble(Vector.GreaterThan(y, new(split.Cut))) & Vector<double>.One;
            }

            direction = rows.Pull();
            split = Split.Of(rows.Project(direction), rows.Freedom);
        }

        return (direction, split);
    }

    /// <summary>The core is narrowest where the rows outside it are widest, which the power method finds.</summary>
    private (double[] Direction, Slab Slab) Narrowest(double[] direction)
    {
        var slab = Slab.Of(rows.Project(direction), rows.Freedom);
        for (var step = 0; step < Refinements && double.IsFinite(slab.Reach); step++)
        {
            foreach (ref var y in Rows.Vectors(rows.Values))
            {
                y &= Vector.AsVectorDouble(
                    Vector.GreaterThan(Vector.Abs(y - new Vector<double>(slab.Middle)), new(slab.Reach)));
            }

            direction = rows.Pull();
            slab = Slab.Of(rows.Project(direction), rows.Freedom);
        }

        return (direction, slab);
    }
}
