using Untruncate.Claims;

namespace Untruncate.Regression;

public sealed class FunctionBracketTests
{
    [Theory]
    [InlineData("alpha < √2", "√", 8)]
    [InlineData("√mu[1] < rho", "√", 0)]
    [InlineData("alpha < 1 where (√ρ > 1)", "√", 17)]
    [InlineData("Σμ < ρ", "Σ", 0)]
    [InlineData("log alpha < 0", "log", 0)]
    [InlineData("0 < sqrt[2]", "sqrt", 4)]
    [InlineData("0 < max", "max", 4)]
    public void AFunctionWithoutBracketsIsNamedAsItWasTyped(string statement, string function, int position)
    {
        var error = Assert.Throws<FormulaException>(() => Formula.Parse(statement));

        Assert.Equal($"{function} is a function, and needs brackets: write {function}(…).", error.Message);
        Assert.Equal((position, function.Length), (error.Position, error.Length));
    }

    [Theory]
    [InlineData("1.4142 < √(2) < 1.4143", 0)]
    [InlineData("√(2) < 1.4142", 1)]
    public void WithBracketsTheRootIsTaken(string statement, int status) =>
        Assert.Equal(status, Run.Of(["conjecture", statement, "--dimension", "1", "--cases", "1"], []).Status);
}
