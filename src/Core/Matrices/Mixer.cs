using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Untruncate.Core;

/// <summary>
/// Applies many reflections and rotations to the columns of a factor. Variables do not interact, so a strip of them
/// goes through all the steps while it is in the cache, and threads change no digit of the result.
/// </summary>
internal sealed class Mixer(Rows columns)
{
    // 4 MB of rotations: enough to make the copying of strips negligible.
    private const int MostRotations = 1 << 18;

    // Below this many columns, starting threads costs more than it saves.
    private const int ColumnsForThreads = 128;

    private readonly (double Sine, double Cosine)[] rotations =
        new (double, double)[Math.Min(MostRotations, columns.Count * columns.Count)];

    private readonly List<(int First, int Last)> chains = [];
    private int waiting;

    /// <summary>Applies I − uuᵀ for the u left of the diagonal in each row, from the last row up.</summary>
    public void Reflect(Rows reflections) => ForEachStrip(strip =>
    {
        for (var i = reflections.Count - 1; i > 1; i--)
        {
            Reflect(strip.AsSpan(0, i), reflections[i][..i]);
        }
    });

    /// <summary>
    /// Room for the rotations of neighbours from first to last, which are applied from the last down.
    /// </summary>
    public Span<(double Sine, double Cosine)> Chain(int first, int last)
    {
        if (waiting + last - first > rotations.Length)
        {
            Flush();
        }

        chains.Add((first, last));
        waiting += last - first;
        return rotations.AsSpan((waiting - last + first)..waiting);
    }

    /// <summary>Applies the rotations that wait.</summary>
    public void Flush()
    {
        ForEachStrip(strip =>
        {
            var start = 0;
            foreach (var (first, last) in chains)
            {
                Rotate(strip.AsSpan(first..(last + 1)), rotations.AsSpan(start, last - first));
                start += last - first;
            }
        });
        chains.Clear();
        waiting = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Reflect(Span<Piece> strip, ReadOnlySpan<double> u)
    {
        Vector<double> a = default, b = default, c = default, d = default;
        for (var k = 0; k < strip.Length; k++)
        {
            ref var piece = ref strip[k];
            var weight = new Vector<double>(u[k]);
            a = Vector.MultiplyAddEstimate(weight, piece.A, a);
            b = Vector.MultiplyAddEstimate(weight, piece.B, b);
            c = Vector.MultiplyAddEstimate(weight, piece.C, c);
            d = Vector.MultiplyAddEstimate(weight, piece.D, d);
        }

        (a, b, c, d) = (-a, -b, -c, -d);
        for (var k = strip.Length - 1; k >= 0; k--)
        {
            ref var piece = ref strip[k];
            var weight = new Vector<double>(u[k]);
            piece.A = Vector.MultiplyAddEstimate(weight, a, piece.A);
            piece.B = Vector.MultiplyAddEstimate(weight, b, piece.B);
            piece.C = Vector.MultiplyAddEstimate(weight, c, piece.C);
            piece.D = Vector.MultiplyAddEstimate(weight, d, piece.D);
        }
    }

    /// <summary>The column that one rotation hands to the next stays in registers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Rotate(Span<Piece> strip, ReadOnlySpan<(double Sine, double Cosine)> chain)
    {
        var (a, b, c, d) = (strip[^1].A, strip[^1].B, strip[^1].C, strip[^1].D);
        for (var k = chain.Length - 1; k >= 0; k--)
        {
            Vector<double> sine = new(chain[k].Sine), cosine = new(chain[k].Cosine);
            ref var next = ref strip[k];
            ref var done = ref strip[k + 1];
            done.A = Turn(next.A, ref a, sine, cosine);
            done.B = Turn(next.B, ref b, sine, cosine);
            done.C = Turn(next.C, ref c, sine, cosine);
            done.D = Turn(next.D, ref d, sine, cosine);
        }

        strip[0] = new() { A = a, B = b, C = c, D = d };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Turn(
        Vector<double> next, ref Vector<double> carried, Vector<double> sine, Vector<double> cosine)
    {
        var done = Vector.MultiplyAddEstimate(cosine, carried, sine * next);
        carried = Vector.MultiplyAddEstimate(-sine, carried, cosine * next);
        return done;
    }

    private void ForEachStrip(Action<Piece[]> work)
    {
        var width = Unsafe.SizeOf<Piece>() / sizeof(double);
        var threads = new ParallelOptions { MaxDegreeOfParallelism = columns.Count < ColumnsForThreads ? 1 : -1 };
        Parallel.For(0, (columns.Length + width - 1) / width, threads, () => new Piece[columns.Count], Work, _ => { });

        Piece[] Work(int index, ParallelLoopState state, Piece[] strip)
        {
            var (start, length) = (index * width, Math.Min(width, columns.Length - (index * width)));
            var numbers = MemoryMarshal.Cast<Piece, double>(strip.AsSpan());
            for (var k = 0; k < strip.Length; k++)
            {
                columns[k].Slice(start, length).CopyTo(numbers[(k * width)..]);
            }

            work(strip);
            for (var k = 0; k < strip.Length; k++)
            {
                numbers.Slice(k * width, length).CopyTo(columns[k][start..]);
            }

            return strip;
        }
    }

    /// <summary>One column's part of a strip. Four vectors hide the latency of a multiplication.</summary>
    private struct Piece
    {
        public Vector<double> A, B, C, D;
    }
}
