// string-width makes an `Intl.Segmenter` as it starts, which takes milliseconds. The bundle holds it, but a
// `require` runs it only when this is called.
exports.loadStringWidth = () => require('string-width').default;
