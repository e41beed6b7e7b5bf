using System.Text;
using Untruncate.Cli;
using Untruncate.Files;

namespace Untruncate.Regression.Input;

/// <summary>Which rows and columns of a table are data, and what users call them.</summary>
public class RowTests
{
    private const string Sites = "site,a,b\nP,0.5,-1.25\nQ,2.5,0.75\nR,-2,3.5\n";

    private static readonly double[][] Clean = [[0.5, -1.25], [2.5, 0.75], [-2, 3.5]];

    [Theory]
    [InlineData(Sites + "Total,1,3\n")]
    [InlineData(Sites + "\nn,3,3\nMEAN:,0.33,1\nStd. Dev.,2.25,2.38\nMax,2.5,3.5\n# the end\n")]
    [InlineData(Sites + "Grand total (n = 3),1,\n")]
    [InlineData("id;a;b\n7;0,5;-1,25\n3;2,5;0,75\n9;-2;3,5\nSumme;1;3\n")]
    [InlineData("a,b,\n0.5,-1.25,\n2.5,0.75,\n-2,3.5,\n1,3,sum\n")]
    [InlineData("0.5 -1.25\n2.5 0.75\n-2 3.5\nAverage 0.33 1\n")]
    [InlineData("""{"a":{"0":0.5,"1":2.5,"2":-2,"Total":1},"b":{"0":-1.25,"1":0.75,"2":3.5,"Total":3}}""")]
    [InlineData("""{"columns":["a","b"],"index":[0,1,2,"sum"],"data":[[0.5,-1.25],[2.5,0.75],[-2,3.5],[1,3]]}""")]
    public void ASummaryBelowTheDataIsLeftOut(string text)
    {
        var read = Read.Samples(text);
        Assert.Equal(Clean, read.Points);
        Assert.Contains("taken for a summary", read.Warnings);
    }

    [Theory]
    [InlineData("Max,1,3\n", true)]
    [InlineData("Total,1,3\nS,0.5,0.5\n", true)]
    [InlineData("Average,1,3\nS,0.5,0.5\nAverage,2,2\n", true)]
    [InlineData("total,1,3\ntotal,2,2\n", true)]
    [InlineData("SD,1,3\nTN,0.5,0.5\n", false)]
    [InlineData("Mean Creek,1,3\n", false)]
    public void ALabelThatMayBeANameStays(string rows, bool isDoubted)
    {
        var read = Read.Samples(Sites + rows);
        Assert.Equal(3 + rows.Count('\n'), read.Points.Length);
        Assert.Equal([1, 3], read.Points[3]);
        Assert.Equal(isDoubted, read.Warnings.Contains("line 5, labelled"));
    }

    [Fact]
    public void ASummaryIsFoundPastThePreviewAndBelowASpectrumButNotInAMatrix()
    {
        var rows = string.Concat(Enumerable.Repeat("P,0.5,1.5\n", 1500));
        Assert.Equal(1503, Read.Samples($"{Sites}{rows}Total,751,2253\n").Points.Length);
        Assert.Equal([0.5, 1.5], Read.Spectrum("PC1,0.5\nPC2,1.5\nTotal,2.0\n"));
        Assert.Equal(["a", "b", "total"], Read.Matrix("a,1,0,1\nb,0,1,1\ntotal,1,1,2\n").Names!);
    }

    [Theory]
    [InlineData("a,c,b\n0.5,,-1.25\n2.5,,0.75\n-2,,3.5\n")]
    [InlineData("a,c,b\n0.5,NA,-1.25\n2.5,,0.75\n-2,NaN,3.5\n")]
    [InlineData("""{"a":[0.5,2.5,-2],"c":[null,null,null],"b":[-1.25,0.75,3.5]}""")]
    public void AColumnWithNoValuesIsLeftOutUnlessItIsAskedFor(string text)
    {
        var read = Read.Samples(text);
        Assert.Equal(Clean, read.Points);
        Assert.Contains("column 2 ('c') has no values", read.Warnings);
        Read.Refused(() => Read.Samples(text, new() { Columns = "a,c" }), "every row has a missing value|'c'");
    }

    [Fact]
    public void AColumnWhoseValuesStartLateIsNotLostInSilence() => Read.Refused(
        () => Read.Samples($"a,b\n{string.Concat(Enumerable.Repeat("0.5,\n", 1200))}0.5,1.5\n"),
        "line 1202, column 2 ('b')|after 1200 rows|--columns");

    [Theory]
    [InlineData("lot 3\n12 34\nsee; 5; 6", 1)]
    [InlineData("see; 5; 6", 1)]
    [InlineData("1\t2\r\n\r\n# \"\"3\"\"|4\r\n", 90)]
    public void WhatIsInQuotesSaysNothingOfTheSeparator(string note, int times)
    {
        var cell = $"\"{string.Concat(Enumerable.Repeat(note, times))}\"";
        Assert.Equal(Clean, Read.Samples($"a,b,note\n0.5,-1.25,{cell}\n2.5,0.75,{cell}\n-2,3.5,{cell}\n").Points);
    }

    [Fact]
    public void AStrayQuoteSwallowsNoRows() => Read.Refused(
        () => Read.Samples("a,note\n0.5,x\n1.5,\"5 inch\n2.5,y\n3.5,\"z\"\n"), "line 3|quote");

    [Fact]
    public void MessagesCountColumnsAsTheFlagDoes()
    {
        var text = ",a,group\n" + string.Concat(Enumerable.Range(0, 20).Select(i => $"{i},0.5,{i / 10}\n"));
        Read.Refused(() => Read.Samples(text), "column 2 ('group')");
        Assert.Equal(["group"], Read.Samples(text, new() { Columns = "2" }).Names);
    }

    [Theory]
    [InlineData("a,site\n0.5,P\nNA,Q\n\n1.5,R\n", "site", "1 P,3 R")]
    [InlineData(",a\n7,0.5\n4,\n9,1.5\n", "", "1 7,3 9")]
    [InlineData("a\n0.5\nNA\n1.5\n", null, "1 ,3 ")]
    public void EachPointKnowsItsRowAndItsLabel(string text, string? name, string rows)
    {
        using var file = new Inputs(new ReadOptions(), new MemoryStream(Encoding.UTF8.GetBytes(text)), []).Samples("-");
        Assert.Equal(name, file.LabelName);
        Assert.Equal(rows, string.Join(',', file.Points().Select(_ => $"{file.RowNumber} {file.Label}")));
    }
}
