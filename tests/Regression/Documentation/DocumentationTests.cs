using System.Reflection;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Untruncate.Regression;

/// <summary>The F# compiler asks for no documentation, and neither compiler reads it.</summary>
public class DocumentationTests
{
    private static readonly HashSet<string> Filler =
        [.. Words("a an and are as at be by create for from get has in is it its new of on one or return set that the this to value whether with")];

    [Theory]
    [InlineData("Untruncate.Core")]
    [InlineData("Untruncate.Exact")]
    [InlineData("Untruncate.Claims")]
    [InlineData("Untruncate.Study")]
    public void EveryPublicMemberHasASummaryThatSaysMoreThanItsName(string library)
    {
        var documented = XDocument.Load(Path.Combine(AppContext.BaseDirectory, $"{library}.xml"))
            .Descendants("member").ToLookup(entry => (string?)entry.Attribute("name"));
        var surface = PublicSurface.Of(Assembly.Load(library).GetExportedTypes()).ToList();

        var faults = surface.Where(member => !documented[member.Id].Any(entry => SaysMore(entry, member.Names)))
            .Select(member => $"{member.Id}: [{Summary(documented[member.Id].FirstOrDefault())}]").ToList();

        Assert.NotEmpty(surface);
        Assert.True(faults.Count == 0, $"{faults.Count} of {surface.Count} say no more than their names:\n{string.Join('\n', faults)}");
    }

    [Theory]
    [InlineData("", false)]
    [InlineData("<remarks>In seconds.</remarks>", false)]
    [InlineData("<summary> </summary>", false)]
    [InlineData("<summary>Gets the time limits of this audit.</summary>", false)]
    [InlineData("<summary>The limit on λ.</summary>", false)]
    [InlineData("<summary>The time limit, in seconds.</summary>", true)]
    [InlineData("<summary>The <see cref='T:Library.Audit'/>.</summary>", false)]
    [InlineData("<summary>One of <see cref='P:Library.Choices'/>.</summary>", true)]
    [InlineData("<inheritdoc/>", true)]
    public void ASummaryNeedsAWordOfItsOwn(string documentation, bool isEnough) =>
        Assert.Equal(isEnough, SaysMore(XElement.Parse($"<member>{documentation}</member>"), "Audit LambdaTimeLimit"));

    private static bool SaysMore(XElement entry, string names) =>
        entry.Element("inheritdoc") is not null || Words(Summary(entry)).Except(Filler).Except(Words(names)).Any();

    /// <summary>The text, and the last name of each member that it refers to.</summary>
    private static string Summary(XElement? entry) => entry?.Element("summary") is { } summary
        ? string.Join(' ', [summary.Value.Trim(), .. summary.Descendants("see").Attributes("cref").Select(to => to.Value.Split('(')[0].Split('.')[^1])])
        : "";

    /// <summary>In lower case and without a plural's s. A name is cut at its capitals, and a Greek letter is its own name.</summary>
    private static IEnumerable<string> Words(string text) =>
        Regex.Matches(text, @"[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+|\p{L}").Select(word => word.Value.ToLowerInvariant() switch
        {
            "α" => "alpha",
            "λ" => "lambda",
            "μ" => "mu",
            "ξ" => "xi",
            "ρ" => "rho",
            [_, _, .., 's'] plural => plural[..^1],
            var other => other,
        });
}
