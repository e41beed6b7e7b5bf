using System.Runtime.InteropServices;
using System.Text;
using Untruncate.Core;

namespace Untruncate.Native;

/// <summary>
/// The caller's named values, as the types that Core takes. One that was left out is null. A number serves as a vector
/// of one entry and the reverse, as in R.
/// </summary>
internal sealed unsafe class Arguments
{
    /// <summary>Long sums leave about 16 roundings in an entry of a covariance, as a share of √(aᵢᵢaⱼⱼ).</summary>
    private const double EpsilonsOfNoise = 8;

    private readonly List<(string Name, Value Value)> unread = [];
    private readonly List<Warning> warnings;

    public Arguments(Value* values, nuint count, List<Warning> warnings)
    {
        this.warnings = warnings;
        if (values is null && count > 0)
        {
            throw new InvalidInputException("The list of arguments is a null pointer.");
        }

        for (var value = values; value < values + count; value++)
        {
            var name = new ReadOnlySpan<byte>(value->Name, Value.NameLength);
            unread.Add((Encoding.UTF8.GetString(name[..Math.Max(0, name.IndexOf((byte)0))]), *value));
        }
    }

    public static InvalidInputException Missing(string name) => new($"The argument {name} is missing.");

    public bool Has(string name) => Position(name) >= 0;

    public bool IsMatrix(string name) =>
        Position(name) is >= 0 and var at && unread[at].Value.Kind is Kind.Matrix or Kind.MatrixByColumns;

    public double? Number(string name) => Take(name) switch
    {
        null => null,
        { Kind: Kind.Number or Kind.Count } value => value.Number,
        { Kind: Kind.Vector, Rows: 1 } value => new Table(name, value)[0, 0],
        _ => throw new InvalidInputException($"{name} must be one number."),
    };

    public long? Whole(string name) => Number(name) is not { } number ? null
        : double.IsInteger(number) ? long.CreateSaturating(number)
        : throw new InvalidInputException($"{name} must be a whole number, but it is {number}.");

    public bool? Switch(string name) => Number(name) switch
    {
        null => null,
        0 => false,
        1 => true,
        _ => throw new InvalidInputException($"{name} must be true or false."),
    };

    public string? Text(string name) => Take(name) switch
    {
        null => null,
        { Kind: Kind.Text } value when value.Data is not null => Marshal.PtrToStringUTF8((nint)value.Data),
        _ => throw new InvalidInputException($"{name} must be text."),
    };

    public double[]? Vector(string name) => Take(name) switch
    {
        null => null,
        { Kind: Kind.Number or Kind.Count } value => [value.Number],
        { Kind: Kind.Vector } value => new Table(name, value).Column(),
        _ => throw new InvalidInputException($"{name} must be a vector of numbers."),
    };

    /// <summary>Eigenvalues, in which a solver may have left a zero slightly negative.</summary>
    public double[] Spectrum(string name)
    {
        var spectrum = Vector(name) ?? throw Missing(name);
        if (MendedSpectrum.ZeroNegatives(spectrum) is { } warning)
        {
            warnings.Add(warning);
        }

        return spectrum;
    }

    public Table Table(string name) => new(name, Take(name) ?? throw Missing(name));

    /// <summary>A symmetric matrix, mended of what a lower precision explains.</summary>
    public double[,]? Matrix(string name)
    {
        if (Take(name) is not { } value)
        {
            return null;
        }

        var table = new Table(name, value);
        var matrix = table.Select((i, j) => table[i, j]);
        if (value.Number == 0 || table.Rows != table.Columns)
        {
            return matrix;
        }

        double Deviation(int k) => Math.Sqrt(Math.Abs(matrix[k, k]));
        var noise = table.Select((i, j) => EpsilonsOfNoise * value.Number * Deviation(i) * Deviation(j));
        return MendedCovariance.Of(matrix, noise).Covariance;
    }

    /// <summary>The region of rho, center and shape, for data of this dimension.</summary>
    public Ellipsoid Region(int dimension)
    {
        var center = Vector("center") ?? new double[dimension];
        return center.Length == dimension
            ? new(center, Number("rho") ?? throw Missing("rho"), Matrix("shape"))
            : throw new InvalidInputException($"The centre has {center.Length} coordinates for {dimension} columns.");
    }

    /// <summary>A misspelt name must not pass for a default.</summary>
    public void RequireAllRead()
    {
        if (unread is [var (name, _), ..])
        {
            throw new InvalidInputException($"The argument {name} is unknown, or has more than one value.");
        }
    }

    private int Position(string name)
    {
        for (var at = 0; at < unread.Count; at++)
        {
            if (unread[at].Name == name)
            {
                return at;
            }
        }

        return -1;
    }

    private Value? Take(string name)
    {
        if (Position(name) is not (>= 0 and var at))
        {
            return null;
        }

        var value = unread[at].Value;
        unread.RemoveAt(at);
        return value;
    }
}
