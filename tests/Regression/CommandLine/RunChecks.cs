namespace Untruncate.Regression;

internal static class RunChecks
{
    public static double Number(this Run run, string key) => run.Json.GetProperty(key).GetDouble();

    public static double[] Numbers(this Run run, string key) => run.Json.GetProperty(key).Numbers();

    /// <summary>Status 2, nothing on standard output, and a message that holds <paramref name="cause"/>.</summary>
    public static void AssertRefused(this Run run, string cause)
    {
        Assert.Contains(cause, run.Error);
        Assert.Equal((2, ""), (run.Status, run.Out));
    }
}
