using System.Globalization;
using System.Xml.Linq;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;
using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>Draws a chart on its own white sheet, so that it reads the same on a light and on a dark page.</summary>
internal static class SvgChart
{
    private const string Font = "sans-serif";
    private const int TitleHeight = 40;

    // Okabe and Ito's colours, which stay distinct under colour blindness; wine replaces their pale yellow.
    private static readonly OxyColor[] Colours = Array.ConvertAll(
        ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#882255", "#555555"], OxyColor.Parse);

    private static readonly MarkerType[] Markers =
        [MarkerType.Circle, MarkerType.Square, MarkerType.Diamond, MarkerType.Triangle];

    public static string Render(Chart chart)
    {
        var (width, height) = chart.Panels.Count == 1 ? (760, 480) : (chart.Columns == 1 ? 760 : 500, 380);
        var rows = (chart.Panels.Count + chart.Columns - 1) / chart.Columns;
        var sheet = new OxySize(width * chart.Columns, TitleHeight + (height * rows));
        var names = chart.Panels.SelectMany(panel => panel.Series)
            .Where(series => series.Mark is not (Mark.Reference or Mark.Outline or Mark.Label))
            .Select(series => series.Name).Distinct().ToList();

        using var stream = new MemoryStream();
        using var canvas = new Canvas(stream, sheet);
        canvas.DrawText(
            new ScreenPoint(sheet.Width / 2, 12), Text(chart.Title), OxyColors.Black, Font, 16,
            FontWeights.Bold, 0, HorizontalAlignment.Center, VerticalAlignment.Top, maxSize: null);
        foreach (var (index, panel) in chart.Panels.Index())
        {
            var (row, column) = Math.DivRem(index, chart.Columns);
            IPlotModel model = Model(panel, names);
            model.Update(updateData: true);
            model.Render(canvas, new OxyRect(column * width, TitleHeight + (row * height), width, height));
            if (((PlotModel)model).GetLastPlotException() is { } failure)
            {
                // OxyPlot would draw the stack trace and carry on.
                throw new InvalidOperationException($"Cannot draw {chart.Title}: {failure.Message}", failure);
            }
        }

        canvas.Complete();
        canvas.Flush();
        stream.Position = 0;
        var svg = XElement.Load(stream);
        svg.SetAttributeValue("viewBox", $"0 0 {sheet.Width} {sheet.Height}");
        svg.SetAttributeValue("role", "img");
        svg.AddFirst(new XElement(svg.Name.Namespace + "title", Text(chart.Title)));
        return svg.ToString();
    }

    private static PlotModel Model(Panel panel, List<string> names)
    {
        var isDiagram = panel is { X.Scale: Scale.Hidden, Y.Scale: Scale.Hidden };
        var model = new PlotModel
        {
            Title = panel.Title.Length > 0 ? Text(panel.Title) : null,
            TitleFontSize = 14,
            TitleFontWeight = FontWeights.Normal,
            DefaultFont = Font,
            Culture = CultureInfo.InvariantCulture,
            Padding = new OxyThickness(10, 8, 22, 8),
            PlotType = isDiagram ? PlotType.Cartesian : PlotType.XY,
            PlotAreaBorderThickness = new OxyThickness(isDiagram ? 0 : 1),
            Axes = { Ruler(panel.X, AxisPosition.Bottom), Ruler(panel.Y, AxisPosition.Left) },
            Legends =
            {
                new Legend
                {
                    LegendPlacement = LegendPlacement.Outside,
                    LegendPosition = LegendPosition.BottomCenter,
                    LegendOrientation = LegendOrientation.Horizontal,
                    LegendItemSpacing = 12,
                    LegendMargin = 2,
                },
            },
        };

        var listed = new HashSet<string> { "" };
        foreach (var series in panel.Series)
        {
            var title = series.Mark != Mark.Label && listed.Add(series.Name) ? Text(series.Name) : null;
            Draw(model, panel, series, title, Math.Max(0, names.IndexOf(series.Name)));
        }

        return model;
    }

    private static void Draw(PlotModel model, Panel panel, Series series, string? title, int style)
    {
        bool IsShown(Point point) => Shows(panel.X, point.X) && Shows(panel.Y, point.Y);
        DataPoint Place(Point point) => IsShown(point) ? new(point.X, point.Y) : DataPoint.Undefined;

        var colour = series.Mark is Mark.Reference or Mark.Outline ? OxyColors.Black : Colours[style % Colours.Length];
        var shown = series.Points.Where(IsShown).ToList();
        var line = new LineSeries
        {
            Title = title,
            Color = colour,
            StrokeThickness = series.Mark switch
            {
                Mark.Reference or Mark.Outline or Mark.Polygon => 1,
                Mark.ThickDashed => 3,
                _ => 1.8,
            },
            LineStyle = series.Mark switch
            {
                Mark.Reference or Mark.ThickDashed => LineStyle.Dash,
                Mark.Points or Mark.Label => LineStyle.None,
                _ => LineStyle.Solid,
            },
            MarkerType = series.Mark is Mark.Points or Mark.LineAndPoints
                ? Markers[style % Markers.Length]
                : MarkerType.None,
            MarkerFill = colour,
            MarkerSize = 2.8,
        };
        line.Points.AddRange(series.Points.Select(Place));
        model.Series.Add(line);

        if (series.Mark == Mark.Polygon)
        {
            line.Points.AddRange(shown.Take(1).Select(Place));
            var face = new PolygonAnnotation { Fill = OxyColor.FromAColor(56, colour) };
            face.Points.AddRange(shown.Select(Place));
            model.Annotations.Add(face);
        }

        foreach (var point in series.Mark == Mark.Label ? shown : [])
        {
            model.Annotations.Add(new TextAnnotation
            {
                Text = Text(series.Name),
                TextPosition = Place(point),
                TextVerticalAlignment = VerticalAlignment.Middle,
                StrokeThickness = 0,
            });
        }

        foreach (var point in shown.Where(point => double.IsFinite(point.Error)))
        {
            // On a logarithmic axis a bar that reaches below zero keeps its upper half.
            var bottom = Shows(panel.Y, point.Y - point.Error) ? point.Y - point.Error : point.Y;
            model.Series.Add(new LineSeries
            {
                Color = colour,
                StrokeThickness = 1,
                Points = { new(point.X, bottom), new(point.X, point.Y + point.Error) },
            });
        }
    }

    // OxyPlot reads _{ and ^{ as markup; the invisible word joiner keeps them text.
    private static string Text(string text) => PlainText.Line(text).Replace("_{", "_\u2060{").Replace("^{", "^\u2060{");

    // OxyPlot widens an axis to whole ticks, which overflows near the ends of the doubles.
    private static bool Shows(Axis axis, double value) =>
        Math.Abs(value) < 1e290 && (axis.Scale != Scale.Logarithmic || value > 1e-290);

    private static OxyPlot.Axes.Axis Ruler(Axis axis, AxisPosition position)
    {
        OxyPlot.Axes.Axis ruler = axis.Scale == Scale.Logarithmic ? new LogarithmicAxis() : new LinearAxis();
        ruler.Position = position;
        ruler.Title = Text(axis.Label);
        ruler.Minimum = axis.Minimum ?? double.NaN;
        ruler.Maximum = axis.Maximum ?? double.NaN;
        ruler.MinimumPadding = ruler.MaximumPadding = axis.Scale == Scale.Hidden ? 0.08 : 0.03;
        ruler.IsAxisVisible = axis.Scale != Scale.Hidden;
        ruler.MinimumMajorStep = ruler.MinimumMinorStep = axis.Scale == Scale.Integer ? 1 : 0;
        ruler.MajorGridlineStyle = LineStyle.Solid;
        ruler.MajorGridlineColor = OxyColor.FromRgb(228, 228, 228);
        ruler.MinorTickSize = 0;
        ruler.AxisTitleDistance = position == AxisPosition.Left ? 18 : 6;
        ruler.IntervalLength = position == AxisPosition.Left ? 40 : 70;
        ruler.LabelFormatter = value =>
            Table.Number(value, 6).Replace("e-0", "e-").Replace("e+0", "e").Replace("e+", "e").Replace('-', '−');
        return ruler;
    }

    /// <summary>The reader's font is unknown, so text is given the room that a wide sans-serif needs.</summary>
    private sealed class Canvas(Stream stream, OxySize size) : SvgRenderContext(
        stream, size.Width, size.Height, isDocument: false, new PdfRenderContext(1, 1, OxyColors.White),
        OxyColors.White, useVerticalTextAlignmentWorkaround: true)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            new(new StringInfo(text ?? "").LengthInTextElements * 0.62 * fontSize, 1.15 * fontSize);
    }
}
