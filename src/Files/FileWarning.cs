namespace Untruncate.Files;

/// <summary>A doubt about how a file was read, or a part of it that was not used.</summary>
/// <param name="Code">The kind, such as <c>missing-values</c>. It never changes, so a program may test it.</param>
/// <param name="Message">The place, the cause and what to do, for a person.</param>
public sealed record FileWarning(string Code, string Message);
