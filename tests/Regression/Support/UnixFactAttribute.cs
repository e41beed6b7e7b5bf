namespace Untruncate.Regression;

/// <summary>A test of links, FIFOs or devices, which Windows lacks or keeps for administrators.</summary>
internal sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute(string device = "/dev/null") => Skip = File.Exists(device) ? null : $"It needs {device}.";
}
