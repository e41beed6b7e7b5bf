using System.Xml.Linq;
using Untruncate.Cli;

namespace Untruncate.Regression.Explore;

public class ChartTests
{
    private static Chart Single(string name, Scale scale, Mark mark, params Point[] points) =>
        new(name, [new("panel", new("x"), new("y", scale), [new(name, mark, points)])]);

    private static XElement[] Elements(Chart chart, string tag) =>
        [.. XElement.Parse(SvgChart.Render(chart)).Descendants().Where(element => element.Name.LocalName == tag)];

    [Fact]
    public void TextStaysText()
    {
        var chart = Single("<script>&\0", Scale.Linear, Mark.Line, new(0, 0), new(1, 1));

        Assert.Empty(Elements(chart, "script"));
        Assert.Equal(2, Elements(chart, "text").Count(text => text.Value == "<script>&\\u0000"));
        Assert.All(Elements(chart, "text"), text => Assert.Equal("sans-serif", (string?)text.Attribute("font-family")));
    }

    [Fact]
    public void TheSheetIsOpaque() =>
        Assert.Contains("fill:rgb(255,255,255)", Elements(Single("a", Scale.Linear, Mark.Line), "rect")[0].ToString());

    [Theory]
    [InlineData(0.0)]
    [InlineData(-1.0)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.MaxValue)]
    public void APointThatALogarithmicAxisCannotShowIsLeftOut(double y)
    {
        var chart = Single("", Scale.Logarithmic, Mark.Points, new(0, 1, Error: 2), new(1, y), new(2, 10));

        Assert.Equal(2, Elements(chart, "ellipse").Length);
        Assert.DoesNotMatch("NaN|Infinity", SvgChart.Render(chart));
    }

    [Fact]
    public void TheCsvHasEveryPoint()
    {
        using var output = new StringWriter { NewLine = "\n" };
        Single("a,b", Scale.Logarithmic, Mark.Points, new(0.1, -2, 0.5), new(1, double.NaN)).WriteCsv(output);

        Assert.Equal("panel,series,x,y,error\npanel,\"a,b\",0.1,-2,0.5\npanel,\"a,b\",1,,\n", output.ToString());
    }
}
