using System.Text.Json;
using Untruncate.Core;
using Untruncate.Files;

namespace Untruncate.Cli;

internal static class JsonWarnings
{
    /// <summary>Writes the sentences, and their codes in the same order.</summary>
    public static void WriteWarnings(this Utf8JsonWriter json, IReadOnlyList<Warning> warnings)
    {
        json.WriteList("warnings", warnings, warning => json.WriteStringValue(warning.Message));
        json.WriteList("warningCodes", warnings, warning => json.WriteStringValue(warning.Code));
    }
}
