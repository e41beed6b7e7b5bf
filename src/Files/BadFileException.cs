namespace Untruncate.Files;

/// <summary>A file cannot be read or written as asked.</summary>
/// <param name="message">The place, the cause and the way forward, fit to show to a user.</param>
public sealed class BadFileException(string message) : IOException(message);
