export default { convert: [] };
