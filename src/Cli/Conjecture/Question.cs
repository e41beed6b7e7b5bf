using Untruncate.Claims;

namespace Untruncate.Cli;

/// <summary>A formula with all that is needed to decide it, and to ask again.</summary>
/// <param name="Text">The statement, with its conditions.</param>
/// <param name="Formula">What it means.</param>
/// <param name="Region">Where it is claimed.</param>
/// <param name="Settings">The seed and the depth of the search, or one case.</param>
/// <param name="Boxes">How many a proof may examine, or null for no proof.</param>
/// <param name="Claim">The arguments that state the formula and its region.</param>
/// <param name="Method">The other arguments that decide the verdict.</param>
internal sealed record Question(
    string Text, Formula Formula, Region Region, Settings Settings, int? Boxes, string[] Claim, string[] Method)
{
    public Inquiry Ask(Terminal terminal)
    {
        terminal.Progress("searching");
        try
        {
            return Boxes is { } boxes
                ? Formula.Prove(Region, Settings, boxes, (done, waiting) =>
                    terminal.Progress($"proving: {done} of at most {boxes} boxes examined, {waiting} waiting"))
                : Formula.Test(Region, Settings);
        }
        finally
        {
            terminal.Progress("");
        }
    }

    /// <summary>The command that shows a counterexample again, or else repeats the run.</summary>
    public string Replay(Inquiry inquiry)
    {
        var method = inquiry.Finding.Outcome is Outcome.Failed failed ? ["--input", failed.Item.Input] : Method;
        return string.Join(' ', Claim.Concat(method).Select(Quoted).Prepend("untruncate conjecture"));
    }

    private static string Quoted(string word) => word.All(c => char.IsAsciiLetterOrDigit(c) || c is '-' or '.')
        ? word
        : $"'{word.Replace("'", @"'\''")}'";
}
