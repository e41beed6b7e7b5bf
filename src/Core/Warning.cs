namespace Untruncate.Core;

/// <summary>A reason not to take a result at face value.</summary>
/// <param name="Code">The kind, such as <c>ill-conditioned</c>. It never changes, so a program may test it.</param>
/// <param name="Message">The cause and what to do, for a person. Its wording may change.</param>
public sealed record Warning(string Code, string Message);
