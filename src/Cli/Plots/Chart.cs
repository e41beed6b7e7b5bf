using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>A figure: panels laid out row by row. Series of one name have one colour in all of them.</summary>
internal sealed record Chart(string Title, IReadOnlyList<Panel> Panels, int Columns = 1)
{
    public void WriteSvg(TextWriter output) => output.WriteLine(SvgChart.Render(this));

    /// <summary>Every point, also those that the axes cannot show. A value that is not finite is left empty.</summary>
    public void WriteCsv(TextWriter output)
    {
        static string Cell(double value) => double.IsFinite(value) ? Table.Number(value) : "";

        var table = new Table("panel", "series", "x", "y", "error");
        foreach (var panel in Panels)
        {
            foreach (var series in panel.Series)
            {
                foreach (var (x, y, error) in series.Points)
                {
                    table.Add(panel.Title, series.Name, Cell(x), Cell(y), Cell(error));
                }
            }
        }

        table.WriteCsv(output);
    }
}

/// <summary>One pair of axes. All text is plain: write subscripts in Unicode, as in λ₁.</summary>
internal sealed record Panel(string Title, Axis X, Axis Y, IReadOnlyList<Series> Series);

/// <summary>An axis. A limit that is not given follows the data.</summary>
internal sealed record Axis(string Label, Scale Scale = Scale.Linear, double? Minimum = null, double? Maximum = null);

internal enum Scale
{
    Linear,
    Logarithmic,

    /// <summary>Linear, with ticks at whole numbers only.</summary>
    Integer,

    /// <summary>Linear and not drawn, for diagrams. If both axes are hidden they have the same unit.</summary>
    Hidden,
}

/// <summary>Points drawn in one style. The legend lists each name once, and leaves out the empty name.</summary>
internal sealed record Series(string Name, Mark Mark, IReadOnlyList<Point> Points);

internal enum Mark
{
    Line,

    /// <summary>A dashed black line, for a reference value.</summary>
    Reference,

    /// <summary>A solid black line, for the frame of a diagram.</summary>
    Outline,
    ThickDashed,
    Points,
    LineAndPoints,

    /// <summary>A closed, translucent shape.</summary>
    Polygon,

    /// <summary>The name of the series, written at each point instead of in the legend.</summary>
    Label,
}

/// <summary>
/// A point, with a bar from Y − Error to Y + Error if Error is given. One that its axes cannot show (not finite, or not
/// positive on a logarithmic axis) leaves a gap.
/// </summary>
internal readonly record struct Point(double X, double Y, double Error = double.NaN);
