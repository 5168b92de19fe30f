// The best solution of any run.
figure(document.getElementById('solution'), ({width, instance: {drawing, bestKnown}}) => {
  if (!drawing) return null;
  const variant = variants[drawing.variant];
  const {height, graphic} = pictureShapes(drawing.picture, width, 330, variant.color);
  const caption = `The best solution of any run, found by ${variant.name}. Its ${drawing.noun} is ${drawing.value}`
    + (bestKnown ? `, and the ${bestKnown.proven ? 'optimum' : 'best known'} is ${bestKnown.cost}. ` : '. ')
    + drawing.picture.caption;
  return {height, caption: caption.trim(), option: {graphic}};
});
